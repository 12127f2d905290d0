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
        | formula          | operation     | arguments   | result |
        | ADD(1, -2)       | add           | 1, -2       | -1     |
        | max(LAST, 3 * 4) | max           | LAST, 3 * 4 | 12     |
        | add(1, 2) * 2    | add(1, 2) * 2 |             | 6      |
        | rate = 5%        | rate = 5%     |             |        |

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

  Rule: The history is unlimited, unless a limit is set

    Scenario: A thousand calculations
      Given I have entered "1 + 1"
      And I have repeated the last operation 999 times
      Then the history has 1000 entries

    Scenario: Keeping only the latest two
      Given a calculator that keeps 2 history entries
      And I have entered "0"
      And I have entered "LAST + 1"
      And I have repeated the last operation 8 times
      Then the history is:
        | operation | result |
        | LAST + 1  | 8      |
        | LAST + 1  | 9      |

  Rule: A history that was handed out does not change

    Scenario: Working on while someone reads
      Given I have entered "6 * 7"
      And I have taken a copy of the history
      And I have reset the history
      When I enter "1 + 1"
      Then my copy of the history is:
        | operation | result |
        | 6 * 7     | 42     |
