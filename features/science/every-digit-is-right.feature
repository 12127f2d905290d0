Feature: Every digit shown is right
  A number like the square root of 2 never ends, so the calculator holds an approximation, together with
  how far off it can be. When that is too far for the digits you want, it quietly works the formula out again
  with more.

  In these examples, sqrt is the square root, and exp makes huge numbers: exp(100) has 44 digits before its point.

  Background:
    Given a calculator

  Rule: Small things are not lost beside large ones

    Scenario: Adding 42 to a number of 44 digits, and taking that number away again
      When I enter "exp(100) + 42 - exp(100)"
      Then the result is 42

  Rule: You choose how many digits, from 1 to 10,000

    Scenario Outline: <digits> digits of pi
      Given a calculator that shows <digits> digits
      When I enter "pi"
      Then the result is shown as "<shown>"

      Examples:
        | digits | shown                                     |
        | 1      | 3                                         |
        | 5      | 3.1416                                    |
        | 40     | 3.141592653589793238462643383279502884197 |

    Scenario Outline: Asking for <digits> digits
      When I ask for a calculator that shows <digits> digits
      Then I am told "<why>"

      Examples:
        | digits | why                             |
        | 0      | must be at least 1              |
        | 10001  | over the limit of 10,000 digits |

  Rule: Two values that agree for a thousand further digits count as equal, and the answer is marked as approximate

    Scenario: The square root of 2, squared
      When I enter "sqrt(2)^2 == 2"
      Then the result is true
      And the result is approximate

  Rule: A value that you have stored cannot be worked out again, so you may get fewer digits, but never wrong ones

    Scenario: A third beside a stored number of 61 digits
      Given I have entered "big = exp(140)"
      When I enter "big + 1/3 - big"
      Then the result is shown as "0.3333333"

    Scenario: A stored number so large that no digit of the answer is left
      Given I have entered "huge = exp(300)"
      When I enter "huge + 42 - huge"
      Then I am told "No digit of the result is certain"
