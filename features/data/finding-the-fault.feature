Feature: Finding the fault in the data
  An order has many lines. When one of them is wrong, the message says which.
  It calls an empty value "null".

  Background:
    Given a calculator

  Rule: A failure in a list names the item's position

    Scenario: Sharing a price among no pieces
      Given I have entered "pieces = {2, 0, 5}"
      When I enter "10 / n for n in pieces"
      Then the mistake is of the kind "division-by-zero"
      And I am told "This is at item 2 of pieces."

    Scenario: A line that has no quantity
      Given I have entered "lines = {{price: 4, qty: 2}, {price: 5}}"
      When I enter "sum(lines.qty)"
      Then I am told '"qty"'
      And I am told "This is at item 2."

  Rule: A blank is never added up as zero

    Scenario: A line whose discount was left empty
      Given the rules:
        """
        input lines
        saved = sum(lines.discount)
        """
      And the input lines is:
        | item | discount |
        | Pen  | 1.00     |
        | Ink  |          |
      Then the rule saved is refused with "null in item 2"
