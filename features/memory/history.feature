Feature: History
  The calculator notes what was asked, when, and what came of it.

  Background:
    Given a calculator

  Rule: Each calculation adds one entry

    Scenario: A morning's work
      Given the time is 09:00
      And I have performed "add" with 1 and 2
      And the time is 09:05
      When I multiply "LAST" and 5
      Then the history is:
        | time  | operation | arguments | result |
        | 09:00 | add       | 1, 2      | 3      |
        | 09:05 | multiply  | LAST, 5   | 15     |

  Rule: A formula that is one operation is noted as that operation, and any other by its text

    Scenario Outline: Noting <formula>
      Given I have entered "10"
      And I have reset the history
      When I enter " <formula> "
      Then the history is:
        | operation   | arguments   | result   |
        | <operation> | <arguments> | <result> |

      Examples:
        | formula          | operation     | arguments                 | result |
        | ADD(1, -2)       | add           | 1, -2                     | -1     |
        | max(-1e20, 5)    | max           | -100000000000000000000, 5 | 5      |
        | max(LAST, 3 * 4) | max           | LAST, 3 * 4               | 12     |
        | add(1, 2) * 2    | add(1, 2) * 2 |                           | 6      |
        | rate = 5%        | rate = 5%     |                           |        |

  Rule: A mistake leaves no trace

    Scenario: Dividing by zero
      Given I have entered "6 * 7"
      When I divide 1 and 0
      Then I am told "Cannot divide by zero"
      And the history has 1 entry

  Rule: Resetting empties the history and nothing else

    Scenario: Starting a fresh page
      Given I have entered "6 * 7"
      And I have stored the result in slot 1
      When I reset the history
      Then the history is empty
      And the last result is 42
      And slot 1 holds 42
