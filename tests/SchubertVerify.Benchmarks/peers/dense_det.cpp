// The dense baseline: one trial of the paper's whole matrix in type A, on FLINT or FFLAS-FFPACK.
// usage: dense_det flint|ffpack N < permutations of 1..N, separated by white space
#include <fflas-ffpack/fflas-ffpack.h>
#include <flint/nmod_mat.h>
#include <givaro/modular-balanced.h>

#include <iostream>
#include <iterator>
#include <random>
#include <string>
#include <vector>

// Small enough for FFLAS-FFPACK's fast path on doubles.
constexpr long prime = 8388593;

// Calls put(index, entry) for the nonzero part of M, stored by columns, and returns the number of columns.
template <class Put>
long build(const std::vector<long>& letters, long n, Put put) {
  const long d = n * (n - 1) / 2;
  std::mt19937_64 random(2509);
  nmod_mat_t rho, inverse;
  nmod_mat_init(rho, n, n, prime);
  nmod_mat_init(inverse, n, n, prime);
  long column = 0;
  for (size_t first = 0; first + n <= letters.size(); first += n) {
    nmod_mat_one(rho);
    for (long b = 1; b < n; b++)
      for (long a = 0; a < b; a++) nmod_mat_entry(rho, a, b) = random() % prime;
    nmod_mat_inv(inverse, rho);
    for (long i = 0; i < n; i++)
      for (long j = i + 1; j < n; j++) {
        if (letters[first + i] < letters[first + j] || column++ >= d) continue;
        for (long a = 0; a <= i; a++)
          for (long b = j; b < n; b++)
            put((column - 1) * d + a * (2 * n - a - 1) / 2 + b - a - 1, nmod_mat_entry(rho, a, i) * nmod_mat_entry(inverse, j, b) % prime);
      }
  }
  return column;
}

int main(int count, char** arguments) {
  if (count != 3) return 2;
  const long n = std::stol(arguments[2]), d = n * (n - 1) / 2;
  const std::vector<long> letters{std::istream_iterator<long>(std::cin), {}};
  double determinant = 0;
  if (arguments[1] == std::string("flint")) {
    nmod_mat_t m;
    nmod_mat_init(m, d, d, prime);
    if (build(letters, n, [&](long at, long entry) { m->entries[at] = entry; }) != d) return 2;
    flint_set_num_threads(2);
    determinant = nmod_mat_det(m);
  } else {
    std::vector<double> m(d * d);
    if (build(letters, n, [&](long at, long entry) { m[at] = 2 * entry > prime ? entry - prime : entry; }) != d) return 2;
    FFPACK::Det(Givaro::ModularBalanced<double>(prime), determinant, d, m.data(), d);
  }
  std::cout << (determinant == 0 ? "zero" : "positive") << '\n';
}
