Feature: What a result must be
  A rule may have a line with "is" too. A result that breaks it is the rules' fault, and the case is refused.

  Background:
    Given a file "vat.rules":
      """
      input net
      total = net * 1.19
      total is a number with 2 decimals
      label = concat("EUR ", total)
      safe = iferror(total, 0)
      """

  Rule: "with 2 decimals" shows both of them

    Scenario Outline: Ten euros, <as>
      When I run `calculator --rules vat.rules net=10 total <option>`
      Then what it prints includes '<shown>'

      Examples:
        | as                 | option    | shown           |
        | as text            |           | 11.90           |
        | for a spreadsheet  | --csv     | 10,11.90        |
        | for a program      | --json    | "total":11.90}  |
        | with their working | --explain | * 1.19 = 11.90  |

    Scenario: Inside a text
      Given the rules in my file "vat.rules"
      And the input net is 100
      Then the rule label gives "EUR 119.00"

  Rule: It never rounds, and nothing hides the refusal

    Scenario: The rules forget to round
      Given the rules in my file "vat.rules"
      And the input net is 0.99
      Then the rule total is refused with "The rule total must be a number with 2 decimals, but it is 1.1781. Round it"
      And the rule safe is refused with "1.1781"

  Rule: A result may be held against an input or another rule

    Scenario: A rebate that is more than the order
      Given the rules:
        """
        input price, qty
        net = price * qty
        rebate = 5
        rebate is <= net
        """
      Then the rules give:
        | price | qty | rebate |
        | 2.50  | 2   | 5      |
      But the input price is 2
      And the input qty is 2
      And the rule rebate is refused with "must be <= net, but it is 5, and net is 4"
