Feature: Warnings
  What can only fail, or can never hold, is found when the rules are loaded. They still load, so that a warning never stops a shop.

  Rule: A result that cannot be used is found before a case meets it

    Background:
      Given a file "fees.rules":
        """
        input size
        total = fee + 1
        fee = table
          | size | fee   |
          | S    | $5.00 |
          | L    | $8.2O |
        """

    Scenario: The command says so each time, and still answers
      When I run `calculator --rules fees.rules size=S total`
      Then it prints:
        """
        6
        """
      And it complains that 'warning: fees.rules:6: "$8.2O" is text, but line 2 needs a number. Write $8.20.'

    Scenario: An example can insist that there are none
      Given the rules in my file "fees.rules"
      When an example says that the rules have no warnings
      Then the example fails with "$8.2O"

  Rule: A value of the wrong kind is found

    Scenario: A date times a number
      Given the rules:
        """
        input ordered
        ordered is a date
        due = ordered * 2
        """
      Then the warnings are:
        """
        Line 3: ordered is a date, but a number is needed here. To get a number of days, subtract another date.
        """

  Rule: A test that no allowed value meets is found

    Scenario: Another name for a country, and a word among numbers
      Given the rules:
        """
        input country, girth
        country is DE or GB
        girth is a number
        duty = if(country = "UK", 5, 0)
        fee = table first
          | girth  | fee |
          | n/a    | 3   |
          | <= 130 | 8   |
        """
      Then the warnings are:
        """
        Line 4: country is never "UK", since line 2 says: country is DE or GB. Write a value that it can have, or change that line.
        Line 7: girth is never "n/a", since line 3 says: girth is a number. Write - for anything, or otherwise for all other cases.
        """

  Rule: An empty cell that takes a case from a row that names its key is found

    Scenario: A discount for everyone, below one for members
      Given the rules:
        """
        input member, qty
        discount = table
          | qty >= | member | discount |
          | 0      | yes    | 15%      |
          | 100    | -      | 10%      |
        """
      Then the warnings are:
        """
        Line 5: This row is for any member, and its threshold is nearer. So it beats | 0 | yes | 15% | on line 4 for qty 100 and member true. Name its keys, or write "table first" with the row that is to win on top.
        """

    Scenario: Cells that were merged in a spreadsheet
      Given the rules:
        """
        input country, weight
        price = table
          | country | weight <= | price |
          | DE      | 2         | 5     |
          |         | 10        | 9     |
          | FR      | 3         | 8     |
        """
      Then the warnings are:
        """
        Line 5: This empty cell stands for any country, not just for DE on line 4. If the cells were merged, write DE in each. For any country, write -.
        """

  Rule: What a choice guards gets no warning

    Scenario: A fee that may be a word
      Given the rules:
        """
        input size
        total = if(size = "L", 0, with_handling)
        with_handling = fee + 1
        fee = table
          | size | fee        |
          | S    | 5          |
          | L    | on request |
        """
      Then the rules have no warnings
