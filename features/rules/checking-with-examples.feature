Feature: Checking rules with examples
  Staff write examples beside their rules. When one fails, it says why in their own terms.

  Background:
    Given the rules:
      """
      input price, qty, country = "DE"
      total = round(net * (1 + tax_rate), 2)
      net = price * qty * (1 - discount(qty))
      tax_rate = switch(country, "DE", 19%, "FR", 20%)
      discount(n) = ifs(n >= 50, 10%,
                        n >= 10, 5%,
                        0)
      """

  Rule: A cell is read as people write it

    Scenario: Amounts, percentages and words
      Then the rules give:
        | price  | qty | country | tax_rate | total    |
        | 2.50   | 2   | DE      | 19%      | €5.95    |
        | €1,200 | 1   | "FR"    | 0.2      | 1,440.00 |

    Scenario: Yes and no
      Given the rules:
        """
        input qty
        bulk = qty >= 10
        """
      Then the rules give:
        | qty | bulk |
        | 9   | no   |
        | 10  | Yes  |

  Rule: A wrong value says what was expected, what came, and the working

    Scenario: Forgetting the discount
      Given the input price is 2
      And the input qty is 10
      When an example says that the rule net gives €20.00
      Then the example fails, saying:
        """
        net should be €20.00, but is 19.
            net = price * qty * (1 - discount(qty)) = 2 * 10 * (1 - 0.05) = 19
              discount(10) = ifs(n >= 50, 10%, n >= 10, 5%, 0) = ifs(10 >= 50, …, 10 >= 10, 5%, …) = 0.05
        """

    Scenario: A table reports all its wrong rows at once
      When a table of examples says:
        | country | tax_rate |
        | DE      | 16%      |
        | FR      | 20%      |
        |         | 0%       |
      Then the example fails with "2 of 3 rows are wrong."
      And the example fails with "Row 1 (country DE): tax_rate should be 16%, but is 0.19."
      And the example fails with "Row 3 (country null): tax_rate should be 0%, but was refused: No case of switch matches null."

    Scenario Outline: Expecting <rule> to be refused for <country>
      Given the input country is <country>
      When an example says that the rule <rule> is refused with "rate"
      Then the example fails with '<why>'

      Examples:
        | rule     | country | why                                   |
        | tax_rate | DE      | should be refused with "rate", but is |
        | net      | DE      | but was refused with: The input       |
        | tax_rat  | DE      | Did you mean "tax_rate"?              |

    Scenario: An example may still quote the words that a refusal opened with in 1.2.0
      Then the rule net is refused with "Given params are invalid. The input"

  Rule: An example that would check nothing fails

    Scenario: A misspelt column
      When a table of examples says:
        | price | qty | totl |
        | 1     | 1   | 99   |
      Then the example fails with 'The column "totl" is neither an input nor a rule of these rules. Did you mean "total"?'

    Scenario: A column that was meant as a note
      When a table of examples says:
        | price | qty | net | source     |
        | 1     | 1   | 1   | the ledger |
      Then the example fails with 'For a note, write "# source".'

    Scenario: A table of inputs only
      When a table of examples says:
        | price | qty |
        | 1     | 1   |
      Then the example fails with "This table checks no rule"

    Scenario: A table with no rows
      When a table of examples says:
        | price | total |
      Then the example fails with "This table has no cases"

    Scenario: A misspelt input
      Given the input cuontry is FR
      When an example says that the rule tax_rate gives 19%
      Then the example fails with 'The rules have no input "cuontry". Did you mean "country"?'

    Scenario: Loading rules and stopping there
      When an example ends here
      Then the example fails with "This scenario loads rules and checks nothing"

  Rule: The examples can tell what they have left out

    Scenario: No example for large orders, and none for tax
      Then the rules give:
        | price | qty | net |
        | 2     | 1   | 2   |
        | 2     | 10  | 19  |
      And the examples have not yet reached:
        """
        the rule total (line 2)
        the rule tax_rate (line 4)
        in discount, the branch 10% of "ifs(n >= 50, 10%, n >= 10, 5%, 0)" (line 5)
        """

    Scenario: Nothing is left out
      Then the rules give:
        | price | qty | country | total  |
        | 2     | 1   | DE      | 2.38   |
        | 2     | 10  | FR      | 22.80  |
        | 2     | 50  | DE      | 107.10 |
      And every rule and branch has been tried

    Scenario: Branches on later lines are named with their lines
      Then the rules give:
        | price | qty | total  |
        | 2     | 50  | 107.10 |
      And the examples have not yet reached:
        """
        in tax_rate, the branch 20% of "switch(country, "DE", 19%, "FR", 20%)" (line 4)
        in discount, the branch 5% of "ifs(n >= 50, 10%, n >= 10, 5%, 0)" (line 6)
        in discount, the branch 0 of "ifs(n >= 50, 10%, n >= 10, 5%, 0)" (line 7)
        """

    Scenario: A branch that only a first, rougher attempt went into
      Given the rules:
        """
        fee = if(1 + exp(-300) > 1, 5, 0)
        """
      Then the rule fee gives 5
      And the examples have not yet reached:
        """
        in fee, the branch 0 of "if(1 + exp(-300) > 1, 5, 0)" (line 1)
        """

  Rule: An input may be given at any point of a scenario

    Scenario: Changing the order half-way
      Given the rules:
        """
        input qty
        total = qty * 2
        """
      When the input qty is 3
      Then the rule total gives 6
      And the input qty is 4
      And the rule total gives 8

  Rule: "about" is right if the result rounds to the digits that are written

    Scenario: A third of a total
      Given the rules:
        """
        third = 100 / 3
        """
      Then the rule third gives about 33.33
      When an example says that the rule third gives about 33.330
      Then the example fails with "third should be about 33.330, but is 33.333"

    Scenario: Four cents are not nothing
      Given the rules:
        """
        rest = 0.04
        """
      Then the rule rest gives about 0.0
      When an example says that the rule rest gives about .00
      Then the example fails with "rest should be about .00, but is 0.04"

  Rule: A column may be a note, or a field of an input or a result

    Scenario: An applicant and an offer
      Given the rules:
        """
        input applicant
        offer = {limit: applicant.income / 4, approved: applicant.age >= 18}
        """
      Then the rules give:
        | applicant.age | applicant.income | offer.approved | offer.limit | # note    |
        | 17            | 1,000            | false          | 250         | too young |

  Rule: A list of records is checked against a table

    Scenario: One wrong cell
      Given the rules:
        """
        taxes = {{rate: r, tax: r * 200} for r in {7%, 19%}}
        """
      When an example says that the rule taxes gives:
        | rate | tax |
        | 7%   | 14  |
        | 19%  | 39  |
      Then the example fails with "in row 2, tax is 38, not 39"

  Rule: The cases may be in a spreadsheet

    Scenario: Last month's invoices
      Given a file "cases.csv":
        """
        Invoice;Price;Qty;Total
        A-1;2,50;2;5,95
        A-2;1.200;1;1.428,00
        """
      Then the rules give the cases in my file "cases.csv"
