# Prints the seconds of each run of fread and survfit on a log, after loading the libraries.
suppressMessages({ library(data.table); library(survival) })
arguments <- commandArgs(trailingOnly = TRUE)
for (run in seq_len(as.integer(arguments[2]))) {
    cat(system.time({
        calls <- fread(arguments[1], select = c("Wait", "Outcome"))[Wait > 0 | Outcome == "Abandoned"]
        survfit(Surv(Wait, Outcome == "Abandoned") ~ 1, calls, conf.type = "log-log")
    })[["elapsed"]], "\n", sep = "")
}
