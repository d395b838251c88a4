// The whole-process rival: a plain Manacher on one FASTA record. Usage: manacher FILE any|dna

#include <sys/resource.h>

#include <algorithm>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

// `odd` is 1 for the centres on symbols, and 0 for those between them. [left, right) reaches furthest.
template <typename Pairs>
static int longest(const std::string& text, std::vector<int>& radii, int odd, Pairs pairs) {
  const int size = static_cast<int>(text.size());
  int best = 0;
  for (int centre = 0, left = 0, right = 0; centre < size; centre++) {
    const int room = right - centre - odd;
    int radius = room > 0 ? std::min(room, radii[left + right - odd - centre]) : 0;
    while (radius < centre && centre + odd + radius < size &&
           pairs(text[centre - radius - 1], text[centre + odd + radius])) {
      radius++;
    }
    radii[centre] = radius;
    best = std::max(best, 2 * radius + odd);
    if (radius > room) left = centre - radius, right = centre + odd + radius;
  }
  return best;
}

int main(int count, char** args) {
  if (count != 3) return 2;
  std::ifstream file(args[1]);
  if (!file) return 2;
  std::string text, line;
  while (std::getline(file, line)) {
    if (line[0] != '>') text += line;
  }

  std::vector<int> radii(text.size());
  int length;
  if (std::string(args[2]) == "dna") {
    // Of A, C, G, T and N, only partners give these two values.
    length = longest(text, radii, 0, [](char a, char b) { return ((a ^ b) == ('A' ^ 'T')) | ((a ^ b) == ('C' ^ 'G')); });
  } else {
    const auto equal = [](char a, char b) { return a == b; };
    length = std::max(longest(text, radii, 0, equal), longest(text, radii, 1, equal));
  }
  std::printf("{\"length\":%d}\n", length);

  rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  std::fprintf(stderr, "{\"userSeconds\":%f}\n", usage.ru_utime.tv_sec + usage.ru_utime.tv_usec / 1e6);
}
