"""Finds the longest palindrome in a stream with the landmark algorithm, in Python 3 and nothing else.

This is an example of an outside implementation. docs/vectors.md defines what it must answer. Test it with:

    palstream fuzz --against 'python3 landmarks.py' --suite --equal --prefixes --mode all
"""

import math
import os
import random
import sys
from collections import deque

PRIME = 2**61 - 1
POINT = random.randrange(1, PRIME)
PARTNERS = {"A": "T", "C": "G", "G": "C", "T": "A"}


def choose_scheme(additive, epsilon):
    """Returns the base, the size of a level, and the top level, which is None if there is none."""
    if epsilon is None:
        return 2, 12, (additive + 2).bit_length() - 2
    if epsilon < 2:
        return 2, max(12, math.ceil(2 + 4 / epsilon)), None
    return 2 ** (int(epsilon).bit_length() - 1), 4, None


def symbol_and_partner(letter, mode):
    """Returns the letter as a number, and the number that must stand opposite it. Nothing pairs with N."""
    if mode != "dna":
        return ord(letter), ord(letter)
    base = letter.upper().replace("U", "T")
    return (ord(base), ord(PARTNERS[base])) if base in PARTNERS else (ord("N"), 0)


def longest_lengths(text, mode, base, size, top):
    """Yields the length of the longest palindrome found so far, after each symbol."""
    # A prefix is remembered as its length, POINT to that power, and its fingerprints in both directions.
    empty = (0, 1, 0, 0)
    now, power, forward, backward = empty
    levels = []
    best = 0

    for letter in text:
        symbol, partner = symbol_and_partner(letter, mode)
        forward = (forward + symbol * power) % PRIME
        backward = (backward * POINT + partner) % PRIME
        power = power * POINT % PRIME
        now += 1

        # Level k keeps the last `size` multiples of base^k, and the top level keeps them all.
        level = 0
        while now % base**level == 0 and (top is None or level <= top):
            if level == len(levels):
                levels.append(deque([empty], maxlen=None if level == top else size))
            levels[level].append((now, power, forward, backward))
            level += 1

        # A landmark starts a palindrome if the text after it has the same fingerprint in both directions.
        for landmarks in levels:
            for start, start_power, start_forward, start_backward in landmarks:
                length = now - start
                if length <= best:
                    break
                if mode != "any" and length % 2 == 1:
                    continue
                if (forward - start_forward - start_power * backward + power * start_backward) % PRIME == 0:
                    best = length
        yield best


def main():
    mode = os.environ.get("PALSTREAM_MODE", "any")
    epsilon = os.environ.get("PALSTREAM_EPSILON")
    scheme = choose_scheme(int(os.environ.get("PALSTREAM_ADDITIVE", 0)), float(epsilon) if epsilon else None)
    sys.stdin.reconfigure(encoding="utf-8")
    for line in sys.stdin:
        lengths = list(longest_lengths(line.rstrip("\n"), mode, *scheme))
        if os.environ.get("PALSTREAM_PREFIXES") == "1":
            print(*lengths, flush=True)
        else:
            print(lengths[-1] if lengths else 0, flush=True)


if __name__ == "__main__":
    main()
