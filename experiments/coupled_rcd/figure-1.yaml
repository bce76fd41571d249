format: zigzag-spec
version: 1
paper: coupled_rcd
order: 5
title: "Figure 1: the size of a block"
about: |
  RCD on a7a, until it is within $10^{-3}$ of the optimum's size. A block is consecutive samples,
  its $L_i$ is the largest eigenvalue of their Gram matrix, and a full iteration is $N/2$ steps. The
  paper states none of these, and prints no numbers. A generated problem stands beside it, and is
  not judged.
scales:
  quick: {max-seconds: 1, shrunk: Each run has one second.}
  full: {repeats: 3, max-seconds: 180}
runs:
  - {name: optimum, method: auto, repeats: 1}
  - name: blocks of 1
    method: rcd
    set: {block-size: 1}
    tol: 0
    target: {from: optimum, within: 1e-3}
    trace: true
  - name: blocks of 5
    method: rcd
    set: {block-size: 5}
    tol: 0
    target: {from: optimum, within: 1e-3}
    trace: true
  - name: blocks of 20
    method: rcd
    set: {block-size: 20}
    tol: 0
    target: {from: optimum, within: 1e-3}
    trace: true
  - name: blocks of 100
    method: rcd
    set: {block-size: 100}
    tol: 0
    target: {from: optimum, within: 1e-3}
    trace: true
rows:
  - {label: a7a, data: a7a, problem: {name: svm}, only-full: true}
  - {label: generated, generator: svm, problem: {name: svm}}
traces:
  - title: By full iterations
    value: iterations
    runs: [blocks of 1, blocks of 5, blocks of 20, blocks of 100]
    optimum: optimum
    conclusions:
      - says: Larger blocks need fewer full iterations.
        test: trails
        rows: [a7a]
        within: 1e-3
        factor: 1
        cause: >-
          The samples of a7a share most of their features, so a block's $L_i$ grows nearly in
          proportion to its size, and its steps shorten. The paper does not say how it chose $L_i$.
  - title: By time
    value: seconds
    runs: [blocks of 1, blocks of 5, blocks of 20, blocks of 100]
    optimum: optimum
    conclusions:
      - says: They need more time than single variables.
        test: leads
        rows: [a7a]
        within: 1e-3
        factor: 1.5
