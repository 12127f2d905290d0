Feature: What an input must be
  A line with "is" says what an input may be. A case that breaks it is refused before any rule runs.

  Background:
    Given the rules:
      """
      input qty = 1, country = "DE", share = 0, zip = "", ordered = null, lines = {}
      qty is a whole number >= 1
      country is DE or FR
      share is a number 0% to 100% or null
      zip is text
      ordered is a date
      lines.price is a number > 0

      total = qty * 2 * (1 - (share ?? 0))
      label = concat(zip, " ", country)
      """

  Rule: The refusal names the input, what it must be, and what it is

    Scenario Outline: <input> is <value>
      Given the input <input> is <value>
      Then the rule total is refused with '<words>'

      Examples:
        | input   | value | words                                          |
        | qty     | -5    | qty must be a whole number >= 1, but it is -5  |
        | qty     | 2.5   | qty must be a whole number >= 1, but it is 2.5 |
        | country | IT    | country must be DE or FR, but it is "IT"       |
        | ordered | soon  | ordered must be a date, but it is "soon"       |

    Scenario: A bad line is named by its position
      Given the input lines is:
        | price |
        | 4.99  |
        | 0     |
      Then the rule total is refused with "lines.price must be a number > 0, but at item 2 it is 0"

  Rule: Null passes only where the default is null, or the line says "or null"

    Scenario: Empty cells
      Then the rules give:
        | share | ordered | total |
        |       |         | 2     |
      But the input qty is null
      And the rule total is refused with "but it is null"

  Rule: Text for a number is read as a cell, and a cell for text stays as it is typed

    Scenario: A percentage in quotes, and a code that looks like a number
      Then the rules give:
        | share | zip  | total | label   |
        | "25%" | 12e3 | 1.50  | 12e3 DE |

  Rule: "DE or FR" is one of the two

    Scenario: The whole text
      Given the input country is DE or FR
      Then the rule total is refused with "country must be DE or FR"

  Rule: "yes or no" takes yes, no, true and false, and may be tested either way

    Scenario: Members
      Given the rules:
        """
        input member = "no"
        member is yes or no
        fee = if(member, 0, 5)
        points = if(member = "yes", 10, 0)
        """
      Then the rule fee gives 5
      And the rules give:
        | member | fee | points |
        | Yes    | 0   | 10     |
        | TRUE   | 0   | 10     |
        | no     | 5   | 0      |
      But the input member is maybe
      And the rule fee is refused with "member must be yes or no"

  Rule: A comparison may name another input

    Scenario: A stay that ends before it starts
      Given the rules:
        """
        input started, ended
        ended is a date > started
        nights = ended - started
        """
      And the input started is 2026-01-05
      When the input ended is 2026-01-09
      Then the rule nights gives 4
      When the input ended is 2026-01-01
      Then the rule nights is refused with "but it is 2026-01-01, and started is 2026-01-05"

  Rule: An input that may be null needs a row for that

    Scenario: A country that may be left blank
      Given the rules:
        """
        input country
        country is DE or FR or null
        rate = table
          | country | rate |
          | DE      | 19%  |
          | FR      | 20%  |
        """
      Then the gaps are:
        """
        The table rate has no row for country null, such as country null.
        """

  Rule: What no input can reach is no gap

    Scenario: Whole quantities leave nothing between 49 and 50
      Given the rules:
        """
        input lines
        lines.qty is a whole number 1 to 1000
        best = max(discount(line.qty) for line in lines)
        discount(qty) = table
          | qty       | discount |
          | 1 to 49   | 0%       |
          | 50 to 500 | 10%      |
        """
      Then the gaps are:
        """
        The table discount has no row for qty > 500, such as qty 501.
        """

  Rule: "refuse" turns a case down in the team's own words, and "iferror" never hides it

    Scenario: A heavy parcel
      Given the rules:
        """
        input weight
        postage = if(weight > 70, refuse("We take parcels up to 70 lb"), 5)
        total = iferror(postage, 0)
        """
      And the input weight is 71
      Then the rule total is refused with "We take parcels up to 70 lb"
