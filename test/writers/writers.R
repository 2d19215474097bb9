# The ways in which R saves a graph. Each folder named as an argument holds names.txt and edges.txt.
# Prints the fields of python_writers.Writer for each.
suppressMessages({ library(igraph); library(Matrix) })

writers <- list()
add <- function(name, write, settle = "", options = "", isolated = TRUE, first = NA, blanks = TRUE) {
  writers[[name]] <<- write
  cat(name, settle, options, isolated, first, blanks, sep = "\t")
  cat("\n")
}

tables <- list(
  titled = function(g) as_data_frame(g)[1:2],
  weighted = function(g) as_data_frame(g),
  untitled = function(g) as_edgelist(g),
  own = function(g) setNames(as_data_frame(g)[1:2], c("owner", "friend")))
for (kind in names(tables)) local({
  rows <- function(g) type.convert(tables[[kind]](g), as.is = TRUE)
  kind <- kind
  table <- function(name, write, settle, ...)
    add(paste0("r-", kind, name), function(g, path) write(rows(g), path), settle, isolated = FALSE, ...)
  numbered <- "--columns 2,3 --skip 1 --header no"
  table(".csv", write.csv, numbered)
  table("-2.csv", write.csv2, numbered)
  table(".txt", write.table, numbered)
  table("-unquoted.tsv", function(x, path) write.table(x, path, sep = "\t", quote = FALSE), numbered)
  table("-no-rows.csv", function(x, path) write.csv(x, path, row.names = FALSE), "--columns 1,2 --header yes")
  table("-no-rows.txt", function(x, path) write.table(x, path, row.names = FALSE), "--columns 1,2 --header yes")
  table("-no-titles.txt", function(x, path) write.table(x, path, col.names = FALSE), "--columns 2,3 --header no")
  table("-printed.txt", function(x, path) capture.output(print(x), file = path),
        if (kind == "untitled") "" else numbered, blanks = FALSE)
})

for (weight in list(NULL, "weight")) for (named in c(TRUE, FALSE)) local({
  weight <- weight
  named <- named
  square <- function(name, write, first = if (named) NA else 1, ...)
    add(paste0("r-square", if (!is.null(weight)) "-weighted", if (!named) "-unnamed", name),
        function(g, path) write(as_adjacency_matrix(g, attr = weight, names = named, sparse = FALSE), path),
        "--format matrix", first = first, ...)
  square(".csv", write.csv)
  square("-2.csv", write.csv2)
  square(".txt", write.table)
  square("-bare.txt", function(x, path) write.table(x, path, row.names = FALSE, col.names = FALSE), 0)
  if (named) square("-frame.csv", function(x, path) write.csv(data.frame(x), path))
})

add("r-missing.csv", function(g, path) {
  lone <- V(g)$name[degree(g) == 0]
  rows <- rbind(as_data_frame(g)[1:2], data.frame(from = lone, to = rep(NA, length(lone))))
  write.csv(type.convert(rows, as.is = TRUE), path)
}, "--missing NA")
add("r.mtx", function(g, path) writeMM(as_adjacency_matrix(g, attr = "weight"), path), first = 1)
add("r.rds", saveRDS)
add("r.gml", function(g, path) write_graph(g, path, "gml"))
add("r.graphml", function(g, path) write_graph(g, path, "graphml"), options = "--names label")
add("r.net", function(g, path) write_graph(g, path, "pajek"), first = 1)
add("r.edges", function(g, path) write_graph(g, path, "edgelist"), "--columns 1,2", isolated = FALSE, first = 0)

for (folder in commandArgs(TRUE)) {
  names <- readLines(file.path(folder, "names.txt"), encoding = "UTF-8")
  edges <- read.table(file.path(folder, "edges.txt"))
  g <- make_graph(c(t(edges[1:2])) + 1, n = length(names), directed = FALSE)
  V(g)$name <- names
  E(g)$weight <- edges[[3]]
  for (name in names(writers)) writers[[name]](g, file.path(folder, name))
}
