Feature: Finding a root
  solve, rate and irr search for the number that brings something to zero. Every digit of what they find is right.

  Background:
    Given a calculator
    And the calculator has the business operations

  Rule: A root that comes out even is exact, and any other is approximate

    Scenario Outline: Solving <formula> from <from> to <to>
      When I enter "solve(<formula>, <from>, <to>)"
      Then the result is <root>
      And the result is <kind>

      Examples:
        | formula    | from | to | root                   | kind        |
        | x^2 - 9    | 0    | 5  | 3                      | exact       |
        | (x - 2)^2  | 2    | 5  | 2                      | exact       |
        | x^2 - 2    | 0    | 2  | 1.4142135623730950488  | approximate |
        | cos(x) - x | -2   | 1  | 0.73908513321516064166 | approximate |

  Rule: A change of sign at a pole is not a root

    Scenario: A divisor that passes through zero
      When I enter "solve(1 / (sqrt(x + 1000000) - 1000.0003), 0, 10)"
      Then I am told "with no pole or jump there"

  Rule: A formula need not have a value at the ends of the range

    Scenario: Dividing by x, from 0
      When I enter "solve(100 / x - 2000, 0, 10)"
      Then the result is 0.05

  Rule: A rate is found however far it is from the guess

    Scenario Outline: Finding <formula>
      When I enter "<formula>"
      Then the result is <rate>

      Examples:
        | formula                | rate                    |
        | irr({-100, 60, 60})    | 0.13066238629180748526  |
        | irr({-100, 30, 30})    | -0.28210916541997263891 |
        | irr({-100, 110}, 500%) | 10%                     |
        | rate(2, 0, -1, 1e12)   | 999999                  |
