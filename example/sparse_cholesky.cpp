// Solves for the temperatures in a plate with Eigen's sparse Cholesky factorisation, under an
// ordering that keeps the unknowns of one edge last.

#include <boost_psop/constrained_elimination.hpp>
#include <boost_psop/elimination_order.hpp>
#include <boost_psop/elimination_tree.hpp>
#include <boost_psop/order_from_ranks.hpp>
#include <boost_psop/position_writer.hpp>

#include <Eigen/SparseCholesky>
#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <iterator>
#include <numeric>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Matrix = Eigen::SparseMatrix<double>;
using Cholesky = Eigen::SimplicialLLT<Matrix, Eigen::Lower, Eigen::NaturalOrdering<int>>;

constexpr int side = 30;
constexpr int n = side * side;

// The five-point Laplacian. Unknowns 0 to side - 1 lie along one edge.
Matrix make_laplacian() {
    std::vector<Eigen::Triplet<double>> entries;
    for (int i = 0; i < n; ++i) {
        entries.emplace_back(i, i, 4);
        for (int const j : {i % side > 0 ? i - 1 : -1, i - side})
            if (j >= 0)
                entries.insert(entries.end(), {{i, j, -1}, {j, i, -1}});
    }
    Matrix a(n, n);
    a.setFromTriplets(entries.begin(), entries.end());
    return a;
}

int main() {
    Matrix const a = make_laplacian();
    Graph g(n);
    for (int column = 0; column < n; ++column)
        for (Matrix::InnerIterator entry(a, column); entry; ++entry)
            if (entry.row() > column)
                add_edge(static_cast<std::size_t>(entry.row()), static_cast<std::size_t>(column),
                         g);

    std::vector<int> turn(n, 0);
    std::fill_n(turn.begin(), side, 1);
    std::vector<std::size_t> pivots;
    boost_psop::constrained_elimination(
        g, boost_psop::elimination_order(boost_psop::order_from_ranks(turn.data())),
        boost_psop::least_fill(20), boost_psop::elimination_order(std::back_inserter(pivots)));

    std::vector<int> count(n);
    boost_psop::elimination_tree(g, boost_psop::elimination_order(pivots),
                                 boost::dummy_property_map(), count.data());
    int const predicted = std::accumulate(count.begin(), count.end(), 0);

    Eigen::PermutationMatrix<Eigen::Dynamic> p(n);
    std::copy(pivots.begin(), pivots.end(), boost_psop::position_writer(p.indices().data()));
    Matrix permuted;
    permuted = a.twistedBy(p);
    Cholesky const factor(permuted);
    Eigen::VectorXd const heat = Eigen::VectorXd::Ones(n);
    Eigen::VectorXd const temperature = p.inverse() * factor.solve(p * heat);

    auto const entries = factor.matrixL().nestedExpression().nonZeros();
    bool const is_edge_last = p.indices().head(side).minCoeff() == n - side;
    bool const is_solved = (a * temperature - heat).norm() < 1e-9;
    auto const unordered = Cholesky(a).matrixL().nestedExpression().nonZeros();
    std::cout << std::boolalpha << "the factor has the predicted size: " << (entries == predicted)
              << "\nreordering has halved it: " << (2 * entries < unordered)
              << "\nthe edge is last: " << is_edge_last << "\nsolved: " << is_solved << '\n';
    return entries == predicted && is_edge_last && is_solved ? 0 : 1;
}
