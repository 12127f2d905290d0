Feature: Adding
  Give the calculator as many numbers as you like, and it adds them all.

  Background:
    Given a calculator

  Rule: Any number of numbers can be added at once

    Scenario Outline: Adding <numbers>
      When I add <numbers>
      Then the result is <sum>

      Examples:
        | numbers       | sum  |
        | 1, 2, 3 and 4 | 10   |
        | 10 and 2.5    | 12.5 |
        | 5 and -8      | -3   |
        | 1             | 1    |

  Rule: There must be something to add, and it must be a number

    Scenario: Adding nothing
      When I add nothing
      Then I am told 'Given params are invalid. "add" takes at least 1 argument, but was given 0.'

    Scenario Outline: Adding <something>
      When I add 1 and <something>
      Then I am told 'Given params are invalid. A number is wanted here, not <named>.'

      Examples:
        | something | named                |
        | "apples"  | the text "apples"    |
        | true      | the truth value true |

  Rule: A number that arrives as text is still a number

    Scenario: Adding figures from a form
      When I add "1 200.50" and " 99.50 "
      Then the result is 1300

    Scenario: A figure that could mean two things
      When I add "1,200" and 5
      Then the mistake is of the kind "ambiguous"
