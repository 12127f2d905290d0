@command
Feature: Running a rule file from the command line
  With --rules, the words after the command give inputs and pick rules.

  Background:
    Given a file "tax.rules":
      """
      input net, rate = 19%
      total = net + tax
      tax = round(net * rate, 2)
      """

  Rule: All rules are shown, unless some are picked

    Scenario: Everything
      When I run `calculator --rules tax.rules net=€1,200`
      Then it prints:
        """
        total = 1428
        tax = 228
        """

    Scenario: One bare value
      When I run `calculator --rules tax.rules net=100 RATE=7% total`
      Then it prints "107"

    Scenario: The working
      When I run `calculator --rules tax.rules --explain net=100`
      Then it prints:
        """
        total = net + tax = 100 + 19 = 119
          tax = round(net * rate, 2) = round(100 * 0.19, 2) = 19
        """

  Rule: Mistakes in the rule file or on the command line give status 2

    Scenario: Two mistakes, in a file from an old editor
      Given a file "size.rules" saved as Windows-1252 with old Mac line endings:
        """
        größe = 8 × breite
        half = größe / (2
        """
      When I run `calculator --rules size.rules`
      Then it complains that 'size.rules:1:13: error: "breite" is not a known name'
      And it complains that "size.rules:2:16: error: This bracket is never closed"
      And it ends with status 2

    Scenario Outline: Refusing <command>
      When I run `<command>`
      Then it complains that '<why>'
      And it ends with status 2

      Examples:
        | command                                   | why                              |
        | calculator --rules tax.rules nett=1       | Did you mean "net"?              |
        | calculator --rules tax.rules net=1 totl   | Did you mean "total"?            |
        | calculator --rules tax.rules net=1,5      | can be read in two ways          |
        | calculator --rules tax.rules --input -    | is empty                         |
        | calculator --explain 1+1                  | --explain needs --rules          |
        | calculator --rules tax.rules --state s.db | --state does not go with --rules |

  Rule: The name of a file means the same on Windows and on Linux

    Scenario: A backslash, and another letter case
      Given a file "Cards/Zones.csv":
        """
        country,zone
        DE,1
        """
      And a file "parcels.rules":
        """
        input country
        zone = table "cards\zones.csv"
        """
      When I run `calculator --rules parcels.rules country=DE zone`
      Then it prints "1"
      And it complains that 'parcels.rules:2: The file is called "Cards/Zones.csv".'

  Rule: Every bad input is named at once

    Scenario: A quantity of nothing, and no country
      Given a file "order.rules":
        """
        input qty, country
        qty is a whole number >= 1
        total = qty * if(country = "DE", 5, 9)
        """
      When I run `calculator --rules order.rules qty=0`
      Then it complains that "The input qty must be a whole number >= 1, but it is 0."
      And it complains that 'The input "country" is missing.'
      When I run `calculator --rules order.rules qty=0 --json`
      Then what it prints includes '{"path":"country","message":'

  Rule: A file that Notepad has given a second ending is pointed out

    Scenario Outline: Running <command>
      Given a file "fees.rules.txt":
        """
        fee = 5
        """
      When I run `<command>`
      Then it complains that 'There is "fees.rules.txt", so remove the ".txt" from its name.'
      And it ends with status 2

      Examples:
        | command                       |
        | calculator --rules fees.rules |
        | calculator --check fees.rules |
