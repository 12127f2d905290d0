Feature: The decimal comma
  Much of the world writes one and a half as 1,5. The calculator can too, but only when asked:
  the country that the computer is set to never changes an answer.

  Background:
    Given a calculator that uses a decimal comma

  Rule: The comma starts the decimals, the point groups digits, and a semicolon separates arguments

    Scenario Outline: Entering <formula>
      When I enter "<formula>"
      Then the result is shown as "<shown>"

      Examples:
        | formula       | shown   |
        | 100 - 1,9     | 98,1    |
        | 1.234,56 + 1  | 1235,56 |
        | max(1,5; 2,5) | 2,5     |

    Scenario: Figures that arrive as text
      When I add "1,5" and "2,25"
      Then the result is shown as "3,75"

  Rule: A point that might be a decimal mark is refused

    Scenario: A thousand and a half, or one and a half?
      When I enter "1.500"
      Then I am told "Write 1,500 if the point starts the decimals, or 1500 if it does not"
