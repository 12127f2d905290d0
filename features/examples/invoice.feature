Feature: An invoice
  A stationer gives 5% off for ten or more of an item, and 10% off for fifty or more. Each line is rounded
  to cents, and so is the tax. All of it is defined here, with no programming.

  Background:
    Given a calculator
    And I have entered:
      """
      tax_rate = 8.25%
      cents(amount) = round(amount, 2)
      discount(qty) = if(qty >= 50, 10%, if(qty >= 10, 5%, 0))
      line(price, qty) = cents(price * qty * (1 - discount(qty)))
      tax(net) = cents(net * tax_rate)
      """

  Rule: Larger quantities earn a discount

    Scenario Outline: <qty> notebooks at 4.99
      When I enter "line(4.99, <qty>)"
      Then the result is <amount>

      Examples:
        | qty | amount |
        | 9   | 44.91  |
        | 10  | 47.41  |
        | 50  | 224.55 |

  Rule: Tax is charged on the total of the lines

    Scenario: Ten notebooks and three pens
      Given I have entered "line(4.99, 10) + line(19.99, 3)"
      When I enter "LAST + tax(LAST)"
      Then the result is 116.24

    Scenario: Exactly half a cent goes up
      When I enter "tax(2)"
      Then the result is 0.17
