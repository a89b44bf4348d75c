# Draws the plots of the paper's experiments from the tables in the current folder. On the logarithmic axis, equal
# ratios are equal distances.
array files[4] = ["table-1", "figure-5", "figure-6", "figure-7"]
array titles[4] = ["Table 1: Delaunay triangulations", "Figure 5: Delaunay triangulations with failures", \
                   "Figure 6: quadrangle meshes with failures", "Figure 7: Graham triangulations with failures"]
array colors[5] = ["#222222", "#d55e00", "#d55e00", "#0072b2", "#0072b2"]

set terminal svg size 720, 340 font "sans-serif,12" background "white"
set datafile separator tab
set key autotitle columnhead outside right top reverse Left
set logscale y
set ytics (0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000)
set grid ytics
set ylabel "milliseconds"
do for [i = 1:4] {
  set output files[i].".svg"
  set title titles[i]
  set xlabel i == 1 ? "points / 10,000" : "failure rate"
  plot for [c = 1:5] files[i].".tsv" using 1:(column(c + 1)) title columnhead(c + 1) \
    with lines linewidth 2 linecolor rgb colors[c] dashtype 2 - c % 2
}
