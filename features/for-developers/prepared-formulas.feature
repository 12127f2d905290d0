Feature: Prepared formulas
  A shop lets its staff write the rule for a price. The rule is checked once, when it is saved,
  and then used for every order.

  Rule: A formula is used with different values

    Scenario Outline: <qty> at <price>
      Given the formula "price * qty" of price and qty
      When I evaluate it with <price> and <qty>
      Then the result is <total>

      Examples:
        | price | qty | total |
        | 19.99 | 3   | 59.97 |
        | "0.1" | 7   | 0.7   |

    Scenario: Giving the values by name
      Given the formula "price * qty" of price, qty and weight
      When I evaluate it by name:
        | name  | value |
        | QTY   | 3     |
        | price | 19.99 |
      Then the result is 59.97

    Scenario: Values as people write them, and an empty cell
      Given the formula "price * (1 + rate) + (postage ?? 0)" of price, rate and postage
      When I evaluate it by name:
        | name    | value  |
        | price   | €1,200 |
        | rate    | 19%    |
        | postage |        |
      Then the result is €1,428.00

    Scenario: Leaving a value out
      Given the formula "price * qty" of price and qty
      When I evaluate it by name:
        | name  | value |
        | price | 19.99 |
      Then I am told 'needs a value for "qty"'

  Rule: Mistakes are found before any order comes in

    Scenario Outline: Checking <formula>
      When I check the formula "<formula>" of price and qty
      Then I am told '<why>'

      Examples:
        | formula                   | why                            |
        | if(qty > 9, prise, price) | Did you mean "price"?          |
        | price * weight            | can use: price, qty            |
        | round(price, 2, 3)        | takes 1 to 2 arguments         |
        | price + LAST              | Only a calculator has a memory |

    Scenario: Offering the same name twice
      When I check the formula "price" of price and PRICE
      Then I am told '"PRICE" names two parameters'

  Rule: A formula can say what it needs

    Scenario: Of the names on offer
      Given the formula "qty * price" of price, weight and qty
      Then the formula needs price and qty

    Scenario: Of any names at all
      Then the text "round(base * pi + extra, 2) - BASE" needs base and extra

  Rule: A formula can use the shop's own operations

    Scenario: One from a developer, and one defined in text
      Given a calculator
      And a developer has added "double"
      And I have entered "with_tax(net) = net + 20%"
      And the formula "with_tax(double(price))", with the calculator's operations, of price
      When I evaluate it with 50
      Then the result is 120
