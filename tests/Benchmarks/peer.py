"""Times one SciPy test on doubles read from files. Prints its version, the p-value and the median seconds."""
import statistics
import sys
import time

import numpy
import scipy
from scipy import stats

test, runs, *files = sys.argv[1:]
samples = [numpy.fromfile(name) for name in files]
seconds = []
for _ in range(1 + int(runs)):
    start = time.perf_counter()
    p = getattr(stats, test)(*samples).pvalue
    seconds.append(time.perf_counter() - start)
print(f"SciPy {scipy.__version__}", repr(float(p)), statistics.median(seconds[1:]), sep="\n")
