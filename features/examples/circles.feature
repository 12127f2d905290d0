Feature: Circles as values
  A developer has taught the calculator circles. They add by their radius, can be scaled, and have fields.

  Background:
    Given a calculator
    And the calculator knows circles

  Rule: Circles add, scale and compare

    Scenario Outline: Asking whether <test>
      When I enter "<test>"
      Then the result is <answer>

      Examples:
        | test                               | answer |
        | circle(2) + circle(4) == circle(6) | true   |
        | 3 * circle(1) == circle(3)         | true   |
        | circle(1) < circle(2)              | true   |
        | circle(1) * 3 <= circle(2)         | false  |
        | circle(1) != circle(2)             | true   |

    Scenario: The largest of several
      When I enter "max(circle(1), circle(3), circle(2))"
      Then the result is shown as "circle(3)"

  Rule: A circle has a radius, a diameter and an area

    Scenario Outline: The <field>
      Given I have entered "pizza = circle(10)"
      When I enter "pizza.<field>"
      Then the result is <answer>

      Examples:
        | field    | answer                |
        | radius   | 10                    |
        | diameter | 20                    |
        | area     | 314.15926535897932385 |

  Rule: What circles do not support is refused

    Scenario Outline: Refusing <formula>
      When I enter "<formula>"
      Then I am told '<why>'

      Examples:
        | formula            | why                                                  |
        | circle(1) + 1      | "+" does not work between circle(1) and the number 1 |
        | circle(1) == 1     | "==" does not work between                           |
        | -circle(1)         | There is no opposite of circle(1)                    |
        | circle(1) + null   | A number is wanted here, not null                    |
        | circle(1) < null   | an order is wanted here, not null                    |
        | circle(1).diametre | Did you mean "diameter"?                             |
