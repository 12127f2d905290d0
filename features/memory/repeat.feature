Feature: Repeating
  Like pressing = again on a desk calculator.

  Background:
    Given a calculator

  Rule: The latest calculation is run again just as it was asked

    Scenario Outline: Repeating <formula>
      Given I have entered "5"
      And I have entered "<formula>"
      When I repeat the last operation
      Then the result is <again>

      Examples:
        | formula               | again |
        | subtract(10, 2, 3, 4) | 1     |
        | add(LAST, 10)         | 25    |
        | LAST * 2              | 20    |

    Scenario: Doubling again
      Given I have entered "3"
      And I have performed "multiply" with "LAST" and 2
      When I repeat the last operation
      Then the result is 12

  Rule: A repeat is noted in the history too

    Scenario: The same sum twice
      Given I have performed "add" with 1 and 2
      When I repeat the last operation
      Then the history is:
        | operation | arguments | result |
        | add       | 1, 2      | 3      |
        | add       | 1, 2      | 3      |

  Rule: With an empty history there is nothing to repeat

    Scenario: Repeating after a reset
      Given I have entered "1 + 2"
      And I have reset the history
      When I repeat the last operation
      Then there is no result
      And the history is empty
