@command
Feature: Accents and other alphabets
  Older programs save text in a code page, and the file does not say which. No letter is changed without a word about it.

  Background:
    Given a file "fee.rules":
      """
      input city
      fee = 5
      """

  Rule: Text that is not Unicode is read as Western, and a note shows a word

    Scenario: A Czech export, read wrongly and then rightly
      Given a file "orders.csv" saved as Windows-1250 with Windows line endings:
        """
        city
        Plzeň
        """
      When I run `calculator --rules fee.rules --input orders.csv`
      Then it complains that 'Line 2 is not Unicode, so it was read as Windows-1252, as in "Plzeò".'
      When I run `calculator --rules fee.rules --input orders.csv --csv --input-encoding windows-1250`
      Then what it prints includes "Plzeň,5"
      And it ends without complaint

    Scenario: Examples saved by an old editor
      Given a file "fee.feature" saved as Windows-1252 with Windows line endings:
        """
        Feature: Fees
          Scenario: Cologne
            Given the rules in "fee.rules"
            When the input city is Köln
            Then the rule fee gives 5
        """
      When I run `calculator --check fee.feature`
      Then it complains that 'fee.feature: Line 4 is not Unicode, so it was read as Windows-1252, as in "Köln".'
      And it ends with status 0

  Rule: Text that plainly is not Western is refused

    Scenario: Russian cases
      Given a file "orders.csv" saved as Windows-1251 with Windows line endings:
        """
        city
        Новосибирск
        """
      When I run `calculator --rules fee.rules --input orders.csv`
      Then it complains that "name its encoding with --input-encoding"
      And it prints nothing

    Scenario: A Russian key, which no case could match
      Given a file "city.rules" saved as Windows-1251 with Windows line endings:
        """
        input city
        fee = if(city = "Новосибирск", 9, 5)
        """
      When I run `calculator --rules city.rules city=Новосибирск`
      Then it complains that "Save the file as UTF-8."
      And it ends with status 2

    Scenario: A Russian comment does no harm
      Given a file "flat.rules" saved as Windows-1251 with Windows line endings:
        """
        fee = 5  # Новосибирск
        """
      When I run `calculator --rules flat.rules fee`
      Then it prints "5"

  Rule: A workbook must be saved as CSV first

    Scenario: Orders as Excel keeps them
      Given a file "orders.xlsx" that is a workbook
      When I run `calculator --rules fee.rules --input orders.xlsx --keep-going`
      Then it complains:
        """
        calculator: Cannot read the cases in "orders.xlsx". It is a workbook, or some other file that is not plain text. In the spreadsheet, save it as CSV.
        """
