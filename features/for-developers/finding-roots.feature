Feature: The cost of finding a root
  solve, rate and irr need seventy digits. Halving the range would take over two hundred tries, so they aim.

  Rule: A smooth formula takes few tries

    Scenario Outline: Solving <formula> from <from> to <to>
      Given a calculator
      And the calculator has the business operations
      And a developer has added an operation "tried" that counts its calls
      When I enter "solve(tried(<formula>), <from>, <to>)"
      Then the result is <root>
      And the result is <kind>
      And it was called at most <tries> times

      Examples: Ordinary roots
        | formula        | from | to   | root                     | kind        | tries |
        | x^2 - 2        | 0    | 2    | 1.4142135623730950488    | approximate | 16    |
        | cos(x) - x     | -2   | 1    | 0.73908513321516064166   | approximate | 16    |
        | exp(x) - 1000  | 0    | 100  | 6.9077552789821370521    | approximate | 28    |
        | exp(-x) - 1000 | -100 | 0    | -6.9077552789821370521   | approximate | 26    |
        | x^21 - 2       | 0    | 9    | 1.0335577830070277305    | approximate | 24    |
        | x^2 - 2e40     | 1e20 | 2e20 | 1.4142135623730950488e20 | approximate | 15    |

      Examples: Roots that come out even
        | formula   | from | to    | root | kind  | tries |
        | x^2 - 9   | 0    | 5     | 3    | exact | 13    |
        | x^2 - 1e4 | 99   | 100.7 | 100  | exact | 10    |
        | x^3 + x   | -1   | 2     | 0    | exact | 3     |
        | (x - 2)^2 | 2    | 5     | 2    | exact | 2     |
        | (x - 5)^2 | 2    | 5     | 5    | exact | 2     |

      Examples: Harder ones, which are tiny, steep, or blurred by cancellation
        | formula                       | from | to | root                      | kind        | tries |
        | x^2 - 2e-40                   | 0    | 1  | 1.4142135623730950488e-20 | approximate | 112   |
        | cbrt(x - 1/3)                 | 0    | 1  | 0.33333333333333333333    | approximate | 185   |
        | x^2 - 2 + exp(20) - exp(20)   | 0    | 2  | 1.4142135623730950488     | approximate | 42    |
        | x^2 - 2 + exp(120) - exp(120) | 0    | 2  | 1.4142135623730950488     | approximate | 112   |

  Rule: A rate is found within a small work limit, however far it is from the guess

    Scenario Outline: Finding <formula>
      Given a calculator whose work limit is <limit>
      And the calculator has the business operations
      When I enter "<formula>"
      Then the result is <rate>

      Examples:
        | formula                | limit   | rate                    |
        | irr({-100, 50, 50})    | 350000  | 0                       |
        | irr({-100, 60, 60})    | 1400000 | 0.13066238629180748526  |
        | irr({-100, 30, 30})    | 1600000 | -0.28210916541997263891 |
        | irr({-1, 70, 70})      | 2200000 | 69.986108430893163194   |
        | irr({-100, 110}, 500%) | 2000000 | 10%                     |
        | rate(2, 0, -1, 1e12)   | 1400000 | 999999                  |
