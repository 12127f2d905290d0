Feature: The last result
  LAST stands for the latest number that the calculator gave, so one calculation can build on another.

  Background:
    Given a calculator

  Rule: LAST can be used wherever a number can, in any letter case

    Scenario Outline: Going on with <formula>
      Given I have entered "1 + 2"
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula           | answer |
        | multiply(LAST, 5) | 15     |
        | last * last       | 9      |
        | ans + 1           | 4      |

    Scenario: Sending it to an operation
      Given I have performed "add" with 1 and 2
      When I multiply " last " and 5
      Then the result is 15

  Rule: LAST is the whole value, not just the digits that were shown

    Scenario: Three thirds
      Given I have entered "1/3"
      When I enter "LAST * 3"
      Then the result is 1

  Rule: Tests, text and definitions leave it alone

    Scenario Outline: After <something>
      Given I have entered "42"
      When I enter "<formula>"
      Then the last result is 42

      Examples:
        | something    | formula       |
        | a comparison | 1 < 2         |
        | a definition | rate = 5      |
        | a plot       | plot(x, 0, 1) |

    Scenario: After a mistake
      Given I have entered "42"
      And I have tried "1/0" in vain
      When I ask for the last result
      Then the result is 42

  Rule: Before any result, LAST is an error, never zero

    Scenario: Using LAST too soon
      When I add "LAST" and 1
      Then I am told "There is no last result yet"
      And the mistake is of the kind "empty-memory"
