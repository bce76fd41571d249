# Fits glmnet to the arrays that harness.py left in a folder, and prints the least of its times.
words <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(glmnet))
path_of <- function(name) file.path(words[1], paste0(name, ".bin"))
array_of <- function(name) readBin(path_of(name), "double", file.size(path_of(name)) / 8)

y <- array_of("targets")
x <- if (file.exists(path_of("starts"))) {
  sparseMatrix(i = array_of("rows"), p = array_of("starts"), x = array_of("values"),
               index1 = FALSE, dims = c(length(y), length(array_of("starts")) - 1))
} else {
  matrix(array_of("values"), length(y))
}
lambdas <- array_of("lambdas")
call <- parse(text = paste0("glmnet(x, y, lambda = lambdas, maxit = 1e7, ", words[2], ")"))
seconds <- Inf
for (attempt in 1:2) {
  seconds <- min(seconds, system.time(fit <- suppressWarnings(eval(call)))[["elapsed"]])
}
writeBin(as.vector(as.matrix(coef(fit))), path_of("fit"))
cat(seconds)
