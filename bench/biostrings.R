# Lists the reverse-complement palindromes of a FASTA file as BED, with Biostrings' findPalindromes.
# Usage: Rscript biostrings.R FILE MIN_ARM MAX_LOOP MISMATCHES
suppressPackageStartupMessages(library(Biostrings))
args <- commandArgs(trailingOnly = TRUE)
numbers <- as.integer(args[2:4])
records <- readDNAStringSet(args[1])
for (index in seq_along(records)) {
  hits <- findPalindromes(records[[index]], min.armlength = numbers[1], max.looplength = numbers[2], max.mismatch = numbers[3])
  cat(sprintf("%s\t%d\t%d\n", names(records)[index], start(hits) - 1L, end(hits)), sep = "")
}
