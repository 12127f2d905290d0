Feature: Saving work
  A program can take all that a calculator remembers, keep it anywhere, and give it to another calculator later.

  Background:
    Given a calculator

  Rule: Everything comes back whole

    Scenario Outline: <what>
      Given I have entered:
        """
        rate = 20%
        label = "net"
        large = 2 > 1
        small = 2 < 1
        gross(net) = net * (1 + rate)
        1/3
        """
      And I have stored the result in slot 1
      And I have entered "sqrt(2)"
      And I have moved my work to a new calculator
      Then "<formula>" now gives "<answer>"

      Examples:
        | what                               | formula                 | answer |
        | A third is still exactly a third   | SLOT_1 * 3 == 1         | true   |
        | A root keeps its hidden digits     | floor(LAST*1e50) mod 10 | 4      |
        | Definitions still use the variable | gross(100)              | 120    |
        | Text is still text                 | label                   | net    |
        | Answers to tests are kept          | large and not small     | true   |

    Scenario: Dates and lists
      Given I have entered "due = date(2026, 12, 31)"
      And I have entered "{1/3, null, due, 'net'}"
      And I have moved my work to a new calculator
      When I enter "LAST == {1/3, null, due, 'net'} and due - 30 == '2026-12-01'"
      Then the result is true

    Scenario: The history, ready to repeat
      Given I have entered "rate = 2"
      And I have entered "5"
      And I have performed "add" with "LAST" and 10
      And I have moved my work to a new calculator
      When I repeat the last operation
      Then the history is:
        | operation | arguments | result |
        | rate = 2  |           |        |
        | 5         |           | 5      |
        | add       | LAST, 10  | 15     |
        | add       | LAST, 10  | 25     |

    Scenario: A restored definition can be redefined
      Given I have entered "fee(x) = x * 2%"
      And I have moved my work to a new calculator
      When I enter "fee(x) = x * 3%"
      Then "fee(100)" now gives "3"

  Rule: It goes through JSON with no set-up

    Scenario: Thirds stay thirds
      Given I have entered "share = 2/3"
      And I have performed "divide" with 1 and 3
      And I have stored the result in slot 1
      And I have moved my work to a new calculator as JSON
      When I repeat the last operation
      Then "LAST + SLOT_1 == share" now gives "true"
      And the saved JSON includes '"Last":"1/3"'

    Scenario: JSON with a damaged number
      When a developer reads saved work whose last result is "1.2.3"
      Then the developer is told "JsonException"

  Rule: Saved work keeps its meaning under other settings

    Scenario: Changing to a decimal comma
      Given I have entered "fee(x) = max(1.5, x / 100)"
      And I have moved my work to a calculator that uses a decimal comma
      When I enter "fee(10)"
      Then the result is shown as "1,5"

    Scenario: Changing to fewer digits
      Given I have entered "2/3"
      And I have moved my work to a calculator that shows 3 digits
      When I ask for the last result
      Then the result is shown as "0.667"

  Rule: Restoring replaces what was remembered, but not a developer's operations

    Scenario: Restoring over other work
      Given a calculator with only add
      And I have entered "old(x) = x"
      When I restore saved work in which "new" is defined by "new(x) = x"
      Then the operations are add and new

    Scenario: An operation whose name was taken comes back
      Given I have entered "pow(x) = x"
      When I restore saved work in which "new" is defined by "new(x) = x"
      Then "pow(2, 3)" now gives "8"

    Scenario: A variable has taken a word that a definition uses
      Given I have entered "is_small(x) = x in {1, 2}"
      And I have entered "in = 2.54"
      And I have moved my work to a new calculator
      Then "2 in" now gives "5.08"

    Scenario: A saved definition outlives an upgrade that took its name
      Given a developer has added "double"
      When I restore saved work in which "double" is defined by "double(x) = x + x + 1"
      Then "double(5)" now gives "11"

    Scenario: A definition that is now refused as a misreading says so only when it is used
      Given I have entered "1"
      When I restore saved work in which "cap" is defined by "cap(x) = min(x, 1,000)"
      And I enter "cap(5)"
      Then I am told "Write 1000 for one number"

  Rule: Damaged work is refused, and nothing changes

    Scenario Outline: A definition saved as <text>
      Given I have entered "42"
      When I restore saved work in which "fee" is defined by "<text>"
      Then I am told '"fee" is not what "<text>" defines'
      And the last result is 42

      Examples:
        | text       |
        | tip(x) = x |
        | fee = 2    |

    Scenario: A definition that was cut short
      When I restore saved work in which "fee" is defined by "fee(x) = x *"
      Then I am told "The formula stops short"

    Scenario: A number that is not one
      When I restore saved work in which "rate" was saved as "1.2.3"
      Then I am told "is not a number"
