@command
Feature: Mistakes in a file of examples
  Some slips of the hand leave a file looking fine, though part of it is never checked.
  "calculator --check" names the line, and runs nothing in that file until it is mended.

  Background:
    Given a file "fee.rules":
      """
      input net, country = "DE"
      fee = if(country = "DE", 1, 9)
      total = net + fee
      """

  Rule: Every cell of a table is checked

    Scenario: A row that lacks its last bar
      Given a file "fee.feature":
        """
        Feature: Fees
          Scenario: A small order
            Given the rules in "fee.rules"
            Then the rules give:
              | net | fee | total
              | 10  | 1   | 999
        """
      When I run `calculator --check fee.feature`
      Then it prints:
        """
        Mistakes

        fee.feature:5: This row lacks its last bar, so "total" would be left out. End it with |.

        0 scenarios passed. The files have 1 mistake.
        """
      And it ends with status 2

    Scenario: A spreadsheet's column that is not quite a rule's name
      Given a file "bills.csv":
        """
        net,fee,Total (EUR)
        10,1,999
        """
      And a file "fee.feature":
        """
        Feature: Fees
          Scenario: Last month's bills
            Given the rules in "fee.rules"
            Then the rules give the cases in "bills.csv"
        """
      When I run `calculator --check fee.feature`
      Then it complains that 'The column "Total (EUR)" is not checked. If it is for the rule total, call it that.'

  Scenario: A spreadsheet's column that is not quite an input's name
      Given a file "bills.csv":
        """
        net,Cuontry,fee
        10,FR,1
        """
      And a file "fee.feature":
        """
        Feature: Fees
          Scenario: Last month's bills
            Given the rules in "fee.rules"
            Then the rules give the cases in "bills.csv"
        """
      When I run `calculator --check fee.feature`
      Then it complains that 'The column "Cuontry" is not read. If it is for the input country, call it that.'

  Rule: Every placeholder of an outline is filled in

    Scenario: A misspelt placeholder
      Given a file "fee.feature":
        """
        Feature: Fees
          Scenario Outline: Abroad
            Given the rules in "fee.rules"
            And the input country is "<contry>"
            Then the rule fee gives <fee>
            Examples:
              | country | fee |
              | DE      | 9   |
        """
      When I run `calculator --check fee.feature`
      Then what it prints includes 'fee.feature:4: <contry> is no heading of the Examples on line 7, so it is not filled in. Did you mean "country"?'
      And it ends with status 2

  Rule: Every step is run

    Scenario: A keyword in small letters
      Given a file "fee.feature":
        """
        Feature: Fees
          Background:
            given the input country is "FR"
            Given the rules in "fee.rules"
          Scenario: Abroad
            Then the rule fee gives 1
        """
      When I run `calculator --check fee.feature`
      Then what it prints includes 'fee.feature:3: This line would be skipped: given the input country is "FR"'
      And it ends with status 2

  Rule: What may be meant, but is doubtful, gets a warning

    Scenario: Two scenarios with one title
      Given a file "fee.feature":
        """
        Feature: Fees
          Background:
            Given the rules in "fee.rules"
          Scenario: At home
            Then the rule fee gives 1
          Scenario: At home
            Then the rule fee gives 1
        """
      When I run `calculator --check fee.feature`
      Then what it prints includes "fee.feature:6: This scenario has the title of the one on line 4."
      And it ends with status 0

  Scenario: An input that is given after the last check
      Given a file "fee.feature":
        """
        Feature: Fees
          Scenario: At home
            Given the rules in "fee.rules"
            Then the rule fee gives 1
            And the input country is "FR"
        """
      When I run `calculator --check fee.feature`
      Then what it prints includes "fee.feature:5: This step gives the input country, but no check uses it."
      And what it prints includes "The files have 1 warning."
      And it ends with status 0

  Scenario: Quotes that a word processor has curled
      Given a file "fee.feature":
        """
        Feature: Fees
          Scenario: At home
            Given the rules in "fee.rules"
            And the input country is “DE”
            Then the rule fee gives 9
        """
      When I run `calculator --check fee.feature`
      Then what it prints includes "fee.feature:4: The quotes of “DE” are curly, so they are taken for part of the text."

  Rule: A scenario that is put aside never counts as passed

    Scenario: Waiting for the new price list
      Given a file "fee.feature":
        """
        Feature: Fees
          @ignore
          Scenario: Next year
            Given the rules in "fee.rules"
            Then the rule fee gives 2
        """
      When I run `calculator --check fee.feature`
      Then what it prints includes "Next year: It was not run, since it is tagged @ignore."
      And it ends with status 1
