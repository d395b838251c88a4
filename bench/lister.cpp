// This is the vectorised rival. It lists the reverse-complement palindromes of a FASTA file as BED, on one thread, and
// holds one record at a time. For each loop it compares 32 centres at once over the first 8 pairs, and extends those
// that pass. With mismatches, it counts them at 32 centres at once over the whole shortest arm.
// Usage: lister FILE MIN_ARM MAX_LOOP [MISMATCHES]. Build with -O3 -mavx2.

#include <immintrin.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>

// Two codes pair if their XOR is 3. Nothing pairs with OTHER, which also pads the record.
enum : char { A = 0, C = 1, G = 2, T = 3, OTHER = 4 };
constexpr int PAIRS = 8, MOST_COUNTED = 64;

static __m256i load(const char* at) { return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(at)); }

// Writes up to 31 bytes too many. The low four bits tell apart the letters that can pair, in either case.
static void encode(const char* from, long count, char* to) {
  const auto table = [](__m128i half) { return _mm256_broadcastsi128_si256(half); };
  const __m256i letters = table(_mm_setr_epi8(0, 'a', 0, 'c', 't', 'u', 0, 'g', 0, 0, 0, 0, 0, 0, 0, 0));
  const __m256i codes = table(_mm_setr_epi8(0, A, 0, C, T, T, 0, G, 0, 0, 0, 0, 0, 0, 0, 0));
  for (long index = 0; index < count; index += 32) {
    const __m256i lower = _mm256_or_si256(load(from + index), _mm256_set1_epi8(0x20));
    const __m256i isBase = _mm256_cmpeq_epi8(lower, _mm256_shuffle_epi8(letters, lower));
    const __m256i coded = _mm256_blendv_epi8(_mm256_set1_epi8(OTHER), _mm256_shuffle_epi8(codes, lower), isBase);
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to + index), coded);
  }
}

template <int pairs>
static void list(const std::string& name, const char* text, long size, long minArm, long maxLoop) {
  for (long first = 0; first < size; first += 32) {
    __m256i wanted[pairs];
    for (int pair = 0; pair < pairs; pair++) wanted[pair] = _mm256_xor_si256(load(text + first + pair), _mm256_set1_epi8(3));
    for (long loop = 0; loop <= maxLoop; loop++) {
      __m256i alive = _mm256_set1_epi8(-1);
      for (int pair = 0; pair < pairs; pair++) {
        alive = _mm256_and_si256(alive, _mm256_cmpeq_epi8(wanted[pair], load(text + first - loop - 1 - pair)));
      }
      for (unsigned survivors = _mm256_movemask_epi8(alive); survivors; survivors &= survivors - 1) {
        const long right = first + __builtin_ctz(survivors), left = right - loop;
        if (loop >= 2 && (text[left] ^ text[right - 1]) == 3) continue;
        long arm = pairs;
        while ((text[left - 1 - arm] ^ text[right + arm]) == 3) arm++;
        if (arm >= minArm) std::printf("%s\t%ld\t%ld\n", name.c_str(), left - arm, right + arm);
      }
    }
  }
}

// Prints the run of pairs that starts at this loop, if it is a hit.
static void tryNear(const std::string& name, const char* text, long size, long left, long right, long minArm, long allowed) {
  const auto matches = [&](long depth) { return (text[left - 1 - depth] ^ text[right + depth]) == 3; };
  if (!matches(0)) return;
  long arm = 0, mismatches = 0;
  for (long depth = 0, spent = 0; depth < std::min(left, size - right) && spent <= allowed; depth++) {
    if (matches(depth)) arm = depth + 1, mismatches = spent;
    else spent++;
  }
  for (long inwards = 1; 2 * inwards <= right - left && inwards <= allowed - mismatches + 1; inwards++) {
    if (matches(-inwards)) return;
  }
  if (arm >= minArm) std::printf("%s\t%ld\t%ld\n", name.c_str(), left - arm, right + arm);
}

static void listNear(const std::string& name, const char* text, long size, long minArm, long maxLoop, long allowed) {
  const long pairs = std::min(minArm, long{MOST_COUNTED});
  const __m256i tooFew = _mm256_set1_epi8(static_cast<char>(pairs - allowed - 1));
  __m256i wanted[MOST_COUNTED];
  for (long first = 0; first < size; first += 32) {
    for (long pair = 0; pair < pairs; pair++) wanted[pair] = _mm256_xor_si256(load(text + first + pair), _mm256_set1_epi8(3));
    for (long loop = 0; loop <= maxLoop; loop++) {
      __m256i matched = _mm256_setzero_si256();
      for (long pair = 0; pair < pairs; pair++) {
        matched = _mm256_sub_epi8(matched, _mm256_cmpeq_epi8(wanted[pair], load(text + first - loop - 1 - pair)));
      }
      for (unsigned survivors = _mm256_movemask_epi8(_mm256_cmpgt_epi8(matched, tooFew)); survivors; survivors &= survivors - 1) {
        const long right = first + __builtin_ctz(survivors);
        tryNear(name, text, size, right - loop, right, minArm, allowed);
      }
    }
  }
}

int main(int count, char** args) {
  struct stat status;
  if (count < 4 || count > 5 || stat(args[1], &status) != 0) return 2;
  const long minArm = std::atol(args[2]), maxLoop = std::atol(args[3]), padding = maxLoop + 64 + MOST_COUNTED;
  const long mismatches = count == 5 ? std::atol(args[4]) : 0;
  std::FILE* file = std::fopen(args[1], "rb");
  char* const memory = static_cast<char*>(std::malloc(status.st_size + 2 * padding));
  if (!file || !memory || minArm < 1 || maxLoop < 0) return 2;
  std::memset(memory, OTHER, padding);
  char* const text = memory + padding;

  std::string name;
  long size = 0;
  const auto endRecord = [&] {
    std::memset(text + size, OTHER, padding);
    name.resize(std::min(name.size(), name.find_first_of(" \t")));
    if (mismatches > 0) listNear(name, text, size, minArm, maxLoop, mismatches);
    else (minArm >= PAIRS ? list<PAIRS> : minArm >= 4 ? list<4> : list<1>)(name, text, size, minArm, maxLoop);
    name.clear();
    size = 0;
  };

  static char buffer[(1 << 16) + 32];
  bool isLineStart = true, isHeader = false;
  while (const long filled = std::fread(buffer, 1, 1 << 16, file)) {
    for (const char *at = buffer, *end = buffer + filled; at < end;) {
      if (isLineStart && (isHeader = *at == '>')) endRecord(), at++;
      const char* lineEnd = static_cast<const char*>(std::memchr(at, '\n', end - at));
      isLineStart = lineEnd != nullptr;
      if (!isLineStart) lineEnd = end;
      if (isHeader) name.append(at, lineEnd);
      else encode(at, lineEnd - at, text + size), size += lineEnd - at;
      at = lineEnd + 1;
    }
  }
  endRecord();

  rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  std::fprintf(stderr, "{\"userSeconds\":%f}\n", usage.ru_utime.tv_sec + usage.ru_utime.tv_usec / 1e6);
}
