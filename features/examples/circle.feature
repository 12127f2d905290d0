Feature: A circle
  Two lines teach the calculator some geometry.

  Background:
    Given a calculator
    And I have entered "area(r) = πr²"
    And I have entered "circumference(r) = 2rπ"

  Rule: Area and circumference follow from the radius

    Scenario Outline: The <measure> for a radius of <radius>
      When I perform "<measure>" with <radius>
      Then the result is <answer>

      Examples:
        | measure       | radius | answer                |
        | area          | 1      | 3.1415926535897932385 |
        | area          | 10     | 314.15926535897932385 |
        | circumference | 0.5    | 3.1415926535897932385 |

    Scenario: One large pizza, or two small ones?
      When I enter "area(18 / 2) > 2 * area(12 / 2)"
      Then the result is true
