# Draws the plots of the paper's experiments from the tables in the current folder, and the plot of our ratios from the
# file that the variable `page` names. On a logarithmic axis, equal ratios are equal distances.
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

# The plot at the top of doc/performance.md, from those rows of its tables that have a kind. A row without a job
# belongs to the job above it. The columns of `rows` are the job's number, its name, the kind and the ratio.
reset
rows = "< awk -F ' *[|] *' '$3 ~ /^(small|real|crowded|large)$/ { if ($2) { ++n; job = $2 } print n \"|\" job \"|\" $3 \"|\" $6 }' '" . page . "'"
set datafile separator "|"
stats rows using 1 nooutput
set terminal svg size 900, 70 + 21 * STATS_max font "sans-serif,12" background "white"
set output "ratios.svg"
set key outside top center horizontal
set logscale x
set xrange [0.05:200]
set xtics (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100)
set xlabel "times as fast as the peer"
set yrange [STATS_max + 0.7:0.3]
set ytics scale 0
set grid xtics ytics linecolor rgb "#cccccc"
set arrow from 1, graph 0 to 1, graph 1 nohead linewidth 2
array kinds[4] = ["small", "real", "crowded", "large"]
array inks[4] = ["#777777", "#0072b2", "#d55e00", "#009e73"]
array marks[4] = [6, 7, 9, 5]
plot for [k = 1:4] rows using (strcol(3) eq kinds[k] ? $4 : NaN):1:ytic(2) title kinds[k] \
       with points pointtype marks[k] pointsize 0.8 linewidth 2 linecolor rgb inks[k]
