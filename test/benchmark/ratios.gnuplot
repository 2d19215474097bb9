# ARG1: lines of family, psop_mcs, solve, is_chordal. ARG2: the picture.
set terminal svg size 720,340 font "sans-serif,13" background "white"
set output ARG2
set title "Time as a multiple of one BFS, with 1,000,000 vertices and as many pairs" noenhanced
set style data histograms
set style histogram gap 1.5
set style fill solid noborder
set border 3
set tics nomirror
set grid ytics linecolor "#cccccc"
set key top left reverse Left noenhanced
set yrange [0:*]
set format y "%g×"
plot ARG1 using 2:xtic(1) title "psop_mcs" linecolor "#0072b2", \
     "" using 3 title "mcs_solver::solve" linecolor "#e69f00", \
     "" using 4 title "is_chordal" linecolor "#009e73"
