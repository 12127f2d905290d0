Feature: Every digit shown is right
  A number like the square root of 2 never ends, so the calculator holds an approximation, together with
  how far off it can be. When that is too far for the digits you want, it quietly works the formula out again
  with more.

  Background:
    Given a calculator

  Rule: Small things are not lost beside large ones

    Scenario Outline: Cancellation in <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula                    | answer                |
        | exp(100) + 42 - exp(100)   | 42                    |
        | exp(5000) + 42 - exp(5000) | 42                    |
        | 1e12000 + pi - 1e12000     | 3.1415926535897932385 |
        | cos(1e-20) - 1             | -5e-41                |
        | cos(1e-700) - 1            | -5e-1401              |
        | 1 / (exp(1e-90) - 1)       | 1e90                  |

    Scenario: A comparison decided by the hundredth decimal
      When I enter "if(sqrt(2) + 1e-100 > sqrt(2), 1, sin(pi))"
      Then the result is 1

    Scenario: Rounding decided by the hundredth decimal
      Given a calculator that shows 1 digit
      When I enter "sqrt(2)^2 * 1.25 - 1e-100"
      Then the result is shown as "2"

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

  Rule: What cannot be told from a boundary in a thousand more digits is taken to lie on it

    Scenario Outline: On the boundary with <formula>
      When I enter "<formula>"
      Then the result is <answer>
      And the result is approximate

      Examples:
        | formula          | answer |
        | sin(pi)          | 0      |
        | floor(sqrt(2)^2) | 2      |
        | sqrt(sin(pi))    | 0      |

    Scenario: A root squared
      When I enter "sqrt(2)^2 == 2"
      Then the result is true
      And the result is approximate

    Scenario Outline: What is built on a guess is approximate too: <formula>
      Given I have entered "<guess>"
      And I have moved my work to a new calculator
      When I enter "<formula>"
      Then the result is approximate

      Examples:
        | guess                  | formula        |
        | flat = sin(pi) == 0    | if(flat, 1, 2) |
        | two = floor(sqrt(2)^2) | two > 1        |
        | floor(sqrt(2)^2)       | 0 * LAST       |

    Scenario: The price of this: a difference over twenty thousand decimals down is lost
      When I enter "1 + exp(-50000) - 1"
      Then the result is 0
      And the result is approximate

    Scenario: What can be told is certain, and stays exact
      When I enter "floor(sqrt(2)^2 - 1e-900)"
      Then the result is 1
      And the result is exact

  Rule: A guess at a boundary is never blown up into a wrong answer

    Scenario: The root of something that may or may not be zero
      Given I have entered "almost_one = tanh(100)"
      When I enter "sqrt(1 - almost_one) * exp(100)"
      Then I am told "No digit of the result is certain"

    Scenario: Telling two huge numbers apart
      When I enter "exp(30000) + 1 > exp(30000)"
      Then the result is true

    Scenario: What is built on a guess is approximate too
      When I perform "any" on the results of "sin(pi) == 0" and "false"
      Then the result is true
      And the result is approximate

  Rule: A number too small to show can still be calculated with

    Scenario Outline: <what>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | what                       | formula                        | answer |
        | A decay, rounded to cents  | round(13860 * exp(-2.2e11), 2) | 0      |
        | The far end of an S curve  | 1 / (1 + exp(-1e6))            | 1      |
        | It is still more than zero | exp(-1e12) > 0                 | true   |

    Scenario: Showing it on its own
      When I enter "exp(-1e6)"
      Then I am told "size limit"

    Scenario: One can be kept, even after a guess at a boundary
      Given I have entered "speck = exp(-1e6) * floor(sqrt(2)^2)"
      Then "1 + speck" now gives "1"

  Rule: A kept approximation has forty digits to spare; past those, fewer are shown, never wrong ones

    Scenario: Using the spare digits
      Given I have entered "exp(30) + sqrt(2) - exp(30)"
      When I enter "(LAST - 1.414213562373095048801688724209698078569) * 1e39"
      Then the result is 0.67187537694807317668

    Scenario: Using more than that
      Given I have entered "big = exp(140)"
      When I enter "big + 1/3 - big"
      Then the result is shown as "0.3333333"

    Scenario: Using them all
      Given I have entered "huge = exp(300)"
      When I enter "huge + 42 - huge"
      Then I am told "No digit of the result is certain"

    Scenario Outline: The rest of the formula still gets the digits that it needs: <large>
      Given I have entered "root_two = sqrt(2)"
      When I enter "<large> + root_two - <large>"
      Then the result is 1.4142135623730950488

      Examples:
        | large    |
        | exp(140) |
        | exp(900) |
