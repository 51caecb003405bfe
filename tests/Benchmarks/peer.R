# Times coin's exact Mann-Whitney test on doubles read from files. Prints its version, the p-value and the median seconds.
suppressMessages(library(coin))
arguments <- commandArgs(trailingOnly = TRUE)
samples <- lapply(arguments[3:4], function(name) readBin(name, "double", file.size(name) / 8))
data <- data.frame(value = unlist(samples), level = factor(rep(1:2, lengths(samples))))
seconds <- numeric()
for (run in 0:as.integer(arguments[2])) {
  seconds[run + 1] <- system.time(p <- pvalue(wilcox_test(value ~ level, data, distribution = "exact", alternative = arguments[1])))[["elapsed"]]
}
cat(paste0("coin ", packageVersion("coin"), " on R ", getRversion()), sprintf("%.17g", p), median(seconds[-1]), sep = "\n")
