format: zigzag-spec
version: 1
paper: active_bcd
order: 1
title: "Table 1: non-negative lasso"
about: |
  @lopes2018 minimise $\tfrac12 \|Ax - b\|^2 + \lambda \|x\|_1$ over $x \ge 0$, with
  $\lambda = 0.1 \|A^\top b\|_\infty$. They print a target value $F^*$ and the share of zeros in the
  solution. We solve each problem with `auto` to a relative gap of $10^{-10}$.

  **Rule.** A row is reproduced if every printed digit agrees, for every value that the gap allows.

  **Readings.** $F^*$ is the optimum rounded *up* to four digits. The share of zeros is cut, not
  rounded, and like $n$ it leaves out empty columns. Both ways of rounding were chosen to match the
  printed values, once for all three tables. The text says to round $F^*$ and then add one to the
  last digit; the score of that literal rule stands under each table.
scales:
  quick: {max-seconds: 120}
  full: {max-seconds: 1800}
runs:
  - {name: optimum, method: auto, tol: 1e-10, problem: {name: nnlasso, lambda-ratio: 0.1}}
tables:
  - run: optimum
    columns:
      - {title: $m$, value: samples, rounding: nearest}
      - {title: $n$, value: nonempty-features, rounding: nearest}
      - {title: $F^*$, value: objective, rounding: up, other-rounding: nearest-plus-one}
      - {title: "% zeros", value: zero-percent, rounding: down, other-rounding: nearest}
      - {title: optimum, value: objective}
      - {title: gap, value: gap}
rows:
  - label: NN1
    data: illc1033
    printed:
      optimum: {samples: 1033, nonempty-features: 320, objective: 1.098e7, zero-percent: 88.12}
  - label: NN2
    data: illc1850
    printed:
      optimum: {samples: 1850, nonempty-features: 712, objective: 1.771e7, zero-percent: 94.52}
    causes:
      optimum: >-
        A misprint, by all appearances: the printed 1.771 is one digit away from 1.171. The shape
        and the share of zeros, beside it in the table, show whether the problem is the same.
  - label: NN3
    data: well1033
    printed:
      optimum: {samples: 1033, nonempty-features: 320, objective: 7.093e6, zero-percent: 93.75}
  - label: NN4
    data: well1850
    printed:
      optimum: {samples: 1850, nonempty-features: 712, objective: 8.295e6, zero-percent: 96.91}
  - label: NN5
    data: real-sim
    printed:
      optimum: {samples: 72309, nonempty-features: 20958, objective: 3.525e4, zero-percent: 99.93}
  - label: NN6
    data: mnist
    printed:
      optimum: {samples: 60000, nonempty-features: 717, objective: 3.241e5, zero-percent: 95.53}
  - label: NN7
    data: webspam-unigram
    printed:
      optimum: {samples: 350000, nonempty-features: 138, objective: 3.241e5, zero-percent: 98.55}
    note: >-
      The printed $F^*$ repeats the row above it and cannot be this problem's: 350000 labels of
      $\pm 1$ give $F(0) = 175000$, and the optimum is no higher.
    causes:
      optimum: A misprint. The printed value is that of NN6.
  - label: NN8
    data: Maragal_3
    printed:
      optimum: {samples: 1690, nonempty-features: 858, objective: 1.009e1, zero-percent: 99.06}
  - label: NN9
    data: Maragal_4
    printed:
      optimum: {samples: 1964, nonempty-features: 1027, objective: 1.865e1, zero-percent: 99.22}
  - label: NN10
    data: Maragal_5
    printed:
      optimum: {samples: 4654, nonempty-features: 3296, objective: 4.381e1, zero-percent: 99.72}
  - label: NN11
    data: Maragal_6
    printed:
      optimum: {samples: 21255, nonempty-features: 10144, objective: 5.968e1, zero-percent: 99.90}
  - label: NN12
    data: Maragal_7
    printed:
      optimum: {samples: 46845, nonempty-features: 26525, objective: 1.414e2, zero-percent: 99.95}
