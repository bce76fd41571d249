format: zigzag-spec
version: 1
paper: flexible_cd
order: 1
title: "Figure 1: a sparse lasso"
about: |
  The lasso of @fountoulakis2015, from Nesterov's generator: $N = 2^{21}$ features, $N/4$ samples,
  52 nonzeros a column, $c = 1$, and blocks of $\lceil 0.01 N \rceil$. The paper says only that it
  "slightly modified" that generator, so [ours](book-flexible_cd.html#the-generator) may differ.

  The paper runs each method for $10^4$ s in MATLAB, and prints no numbers. We stop each at $(1 +
  10^{-8})$ times the certified optimum, which we take for "higher accuracy", or after half an hour.
  "At the beginning" is taken to end at $1000 F^*$; the start is near $28{,}000 F^*$. There is one
  instance and one seed, as in the paper. The cost of an iteration is also measured by brief runs,
  which each update about 600,000 variables.
scales:
  quick:
    max-seconds: 3
    set: {features: 8192}
    shrunk: It has 8,192 features for the paper's 2,097,152.
  full: {max-seconds: 1800}
runs:
  - {name: optimum, method: auto, tol: 1e-9}
  - name: FCD v.1
    method: fcd-v1
    set: {max-halvings: 10}
    tol: 0
    target: {from: optimum, within: 1e-8}
    trace: true
  - name: FCD v.2
    method: fcd-v2
    set: {max-halvings: 10}
    tol: 0
    target: {from: optimum, within: 1e-8}
    trace: true
  - name: UCDC v.1
    method: ucdc-v1
    tol: 0
    target: {from: optimum, within: 1e-8}
    trace: true
  - name: UCDC v.2
    method: ucdc-v2
    tol: 0
    target: {from: optimum, within: 1e-8}
    trace: true
  - {name: brief FCD v.1, method: fcd-v1, set: {max-halvings: 10, max-iterations: 30}, tol: 0,
     until: max-iterations}
  - {name: brief FCD v.2, method: fcd-v2, set: {max-halvings: 10, max-iterations: 30}, tol: 0,
     until: max-iterations}
  - {name: brief UCDC v.2, method: ucdc-v2, set: {max-iterations: 30}, tol: 0,
     until: max-iterations}
  - {name: brief UCDC v.1, method: ucdc-v1, set: {max-iterations: 600000}, tol: 0,
     until: max-iterations}
  - {name: no curvature, method: fcd, set: {curvature: identity, max-iterations: 30}, tol: 0,
     until: max-iterations}
rows:
  - {label: nesterov, generator: nesterov, problem: {name: lasso, lambda: 1}}
tables:
  - title: The four methods
    runs: [optimum, FCD v.1, FCD v.2, UCDC v.1, UCDC v.2, brief FCD v.1, brief FCD v.2,
      brief UCDC v.1, brief UCDC v.2]
    columns:
      - {title: Objective, value: objective}
      - {title: Iterations, value: iterations}
      - {title: Updates, value: updates}
      - {title: Seconds, value: seconds}
    findings:
      - id: figure-1-iterations
        source: Figure 1
        says: The block methods perform fewer iterations than UCDC v.1, since each costs much more.
        runs: [brief UCDC v.1]
        beats: [brief FCD v.1, brief FCD v.2, brief UCDC v.2]
        by: 2
        value: seconds-per-iteration
      - id: figure-1-dearest
        source: Figure 1
        says: Of all four methods, FCD v.2 has the dearest iterations.
        runs: [FCD v.1, UCDC v.1, UCDC v.2]
        beats: [FCD v.2]
        value: seconds-per-iteration
      - id: figure-1-alone
        source: Figure 1
        says: FCD v.2 is the only method that reaches higher accuracy within 10,000 seconds.
        headline: only FCD v.2 solves the large lasso accurately
        cause: >-
          In C, FCD v.1 and UCDC v.1 reach the same accuracy too, in up to about three times the
          time of FCD v.2. A slower program could run out of time between them, so the paper's plot
          may show its time limit rather than its methods.
        runs: [FCD v.1, UCDC v.1]
        misses: all
        also:
          - {runs: [FCD v.2], misses: none}
        control:
          what: The runs of FCD v.2 for all methods.
          runs: [FCD v.2]
      - id: figure-1-unit-steps
        source: Section 7.3
        says: On the lasso, both versions of FCD accept unit steps for a major part of the process.
        headline: the line search mostly accepts the whole step
        runs: [FCD v.1, FCD v.2]
        value: shortened-share
        below: 0.5
        control:
          what: FCD with the identity in place of the curvature.
          runs: [no curvature]
traces:
  - title: >-
      Figure 1a: by iterations
    value: iterations
    runs: [FCD v.1, FCD v.2, UCDC v.1, UCDC v.2]
    optimum: optimum
  - title: >-
      Figure 1b: by time
    value: seconds
    runs: [FCD v.1, FCD v.2, UCDC v.1, UCDC v.2]
    optimum: optimum
    findings:
      - id: figure-1-early
        source: Figure 1
        says: At the beginning of the process, FCD v.1 is the better of the two versions.
        runs: [FCD v.1]
        beats: [FCD v.2]
        within: 1000
      - id: figure-1-late
        source: Figure 1
        says: Closer to the optimum, FCD v.2 is the faster of the two versions.
        headline: the whole Hessian of a block beats its diagonal near the optimum
        runs: [FCD v.2]
        beats: [FCD v.1]
        within: 1e-8
