@command
Feature: Results that are safe to open
  The orders may be a stranger's, and their results get opened in a spreadsheet.

  Background:
    Given a file "half.rules":
      """
      input net
      half = net / 2
      """

  Rule: No text becomes a formula, whichever separator the spreadsheet expects

    Scenario: Notes that a semicolon would cut in two
      When I pipe this into `calculator --rules half.rules --input - --csv`:
        """
        net,note
        2,a;=1+1
        4,a;=1+1;b
        6,a;b
        """
      Then it prints:
        """
        net,note,half
        2,"a;=1+1",1
        4,"a;'=1+1;b",2
        6,a;b,3
        """

  Rule: The run says so if the results could not keep the decimal mark

    Scenario: The first decimal comes after thousands of rows
      Given a file "orders.csv" with the line "item;net", 3000 lines like "glue;#", and the line "nails;2.5"
      When I run `calculator --rules half.rules --input orders.csv --csv`
      Then it complains that "The results have a decimal comma, since the input showed its point too late."

  Rule: Nothing that was read is ever overwritten

    Scenario: The page is given the name of the orders
      Given a file "orders.txt":
        """
        net
        2
        """
      When I run `calculator --rules half.rules --input orders.txt --explain --html orders.txt`
      Then it complains that '--html would write over "orders.txt".'
      And it prints nothing

    Scenario: The page is given the name of the workbook that they came from
      Given a file "orders.xlsx" that is a workbook
      When I run `calculator --rules half.rules net=2 --explain --html orders.xlsx`
      Then it complains that '--html would write over "orders.xlsx".'
