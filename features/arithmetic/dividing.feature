Feature: Dividing
  Start with the first number, and divide by the others one by one. Nothing is cut off.

  Background:
    Given a calculator

  Rule: The first number is divided by each later one

    Scenario Outline: Dividing <numbers>
      When I divide <numbers>
      Then the result is <share>

      Examples:
        | numbers     | share |
        | 12, 2 and 3 | 2     |
        | 5 and 2     | 2.5   |
        | 1 and 3     | 1/3   |
        | 8           | 8     |

  Rule: Nothing can be divided by zero

    Scenario Outline: Trying to divide <numbers>
      When I divide <numbers>
      Then I am told "Cannot divide by zero"

      Examples:
        | numbers     |
        | 1 and 0     |
        | 0 and 0     |
        | 12, 0 and 3 |
