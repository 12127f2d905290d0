Feature: Lists
  Curly brackets make a list, and "for" works something out for each item.

  Background:
    Given a calculator
    And I have entered "prices = {2.50, 4, 12.50}"

  Rule: Whatever takes many numbers takes a list

    Scenario Outline: <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula            | answer |
        | sum(prices)        | 19     |
        | sum(prices, 1)     | 20     |
        | sum({prices, {1}}) | 20     |
        | max(prices)        | 12.5   |
        | median(prices)     | 4      |
        | count(prices, 7)   | 4      |
        | index(prices, 1)   | 2.5    |
        | index(prices, 3)   | 12.5   |

    Scenario Outline: There is no item <position>
      When I enter "index(prices, <position>)"
      Then I am told "index is undefined for <position>: it needs a position in a list of 3 items, counting from 1"

      Examples:
        | position |
        | 0        |
        | 4        |

    Scenario: There is nothing between two items
      When I enter "index(prices, 1.5)"
      Then I am told "A position must be whole"

  Rule: An empty list has a total and a product, but no least item and no average

    Scenario: Totalling nothing
      Then "sum({})" now gives "0"
      And "multiply({})" now gives "1"

    Scenario Outline: The <summary> of nothing
      When I enter "<summary>({})"
      Then I am told "<summary> is undefined for an empty list: it needs at least one item"

      Examples:
        | summary |
        | min     |
        | mean    |
        | divide  |

  Rule: "for" makes a new list, and "where" picks the items

    Scenario Outline: <what>
      When I enter "<formula>"
      Then the result is shown as "<shown>"

      Examples:
        | what                  | formula                            | shown          |
        | Doubling each price   | 2p for p in prices                 | {5, 8, 25}     |
        | With curly brackets   | {p + 1 for p in prices}            | {3.5, 5, 13.5} |
        | Totalling dear items  | sum(p for p in prices where p > 3) | 16.5           |
        | Is anything over ten? | any(p > 10 for p in prices)        | true           |
        | Is anything free?     | any(p = 0 for p in prices)         | false          |
        | Is everything?        | all(p > 10 for p in prices)        | false          |

    Scenario: One "for" inside another leaves the lists as they were
      Given I have entered "weeks = {{1, 2, 3}, {4, 5, 6}}"
      When I enter "sum(week) * rate for week in weeks for rate in {10}"
      Then the result is shown as "{60, 150}"
      And "weeks" now gives "{{1, 2, 3}, {4, 5, 6}}"

  Rule: "in" asks whether something is among the items

    Scenario Outline: Asking whether <test>
      When I enter '<test>'
      Then the result is <answer>

      Examples:
        | test                 | answer |
        | 4 in prices          | true   |
        | 4 in (prices, 20)    | true   |
        | 4 not in prices      | false  |
        | "IT" in ("DE", "FR") | false  |
        | {4} in {{4}, {5}}    | true   |

  Rule: A list is not a number

    Scenario: Adding to a whole list
      When I enter "prices + 1"
      Then I am told "not a list of 3 items. Add it up with sum"

  Rule: Every digit in a list is right too

    Scenario: Cancellation inside a list
      When I enter "{1/3, exp(200) + 42 - exp(200)}"
      Then the result is shown as "{0.33333333333333333333, 42}"
