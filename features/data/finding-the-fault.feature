Feature: Finding the fault in the data
  An order has many lines. When one of them is wrong, the message says which.

  Background:
    Given a calculator
    And the program has sent lines:
      """
      [{"price": 4, "qty": 2, "disc": 1}, {"price": 3, "qty": 0, "disc": null}, {"price": 5}]
      """

  Rule: A failure in a loop names the item's position

    Scenario Outline: <what>
      When I enter "<formula>"
      Then I am told "<where>"

      Examples:
        | what              | formula                                      | where                           |
        | A quantity of 0   | sum(line.price / line.qty for line in lines) | This is at item 2 of lines.     |
        | A missing field   | sum(lines.qty)                               | This is at item 3.              |
        | A loop in another | 1 / (a - b) for a in {1, 2} for b in {2}     | item 2 of {1, 2}, item 1 of {2} |

  Rule: A default after a list is not a default for its items

    Scenario: A line with no discount
      When I enter "sum(lines.disc ?? 0)"
      Then I am told '"disc" is null in item 2'
      And I am told "(item.disc ?? 0 for item in …)"

  Rule: A message speaks of numbers only where there is one

    Scenario Outline: Refusing <formula>
      When I enter '<formula>'
      Then I am told '<why>'

      Examples:
        | formula      | why                                                       |
        | "DE" < "FR"  | There is no order between the text "DE" and the text "FR" |
        | true == "ja" | the truth value true and the text "ja"                     |
        | "A" + "B"    | Join texts with concat(a, b)                              |

    Scenario: One line is not a list of lines
      When I enter "count(index(lines, 1))"
      Then I am told "count is given one record"

    Scenario: A shopper's comma, which no option of theirs can change
      When I enter '"1,5" * 2'
      Then the whole message is:
        """
        "1,5" can be read in two ways. Write 1.5 if the comma starts the decimals, or 15 if it does not.
        """
