Feature: Rules in several files
  A rate card stays in the spreadsheet that it came in, and rules that several teams share are kept once.

  Rule: A table can come from a CSV file, however the spreadsheet saved it

    Scenario: A German rate card with a title
      Given a file "card.csv":
        """
        Prices from 1 January

        Weight <=;Price
        2;4,90 €
        31,5;1.015,90 €
        """
      And a file "parcels.rules":
        """
        input weight
        price = table "card.csv"
        """
      And the rules in my file "parcels.rules"
      And the input weight is 30.5
      Then the rule price gives 1,015.90
      And the working of price is:
        """
        price = table(Weight) = table(30.5) = 1015.9
          (card.csv:5: | 31,5 | 1.015,90 € |)
        """

  Rule: "use" adds the rules and inputs of another file, once

    Scenario: Tax is shared
      Given a file "tax.rules":
        """
        input net
        tax = round(net * 19%, 2)
        """
      And a file "shop.rules":
        """
        use "tax.rules"
        use "./tax.rules"
        input net
        total = net + tax
        """
      And the rules in my file "shop.rules"
      And the input net is 100
      Then the working of total is:
        """
        total = net + tax = 100 + 19 = 119
          tax = round(net * 19%, 2) = round(100 * 19%, 2) = 19  # tax.rules:2
        """

  Rule: A mistake names the file that it is in

    Scenario: A postcode in two zones
      Given a file "zones.csv":
        """
        zip,zone
        00501,1
        00501,2
        """
      And a file "parcels.rules":
        """
        input zip
        zone = table "zones.csv"
        """
      When I check my file "parcels.rules"
      Then the mistakes are:
        | file      | line | saying                 |
        | zones.csv | 3    | both match zip "00501" |

  Rule: Only rules and tables in the rule file's folder, or below it, can be opened

    Scenario: Files that are out of reach
      Given a file "shop.rules":
        """
        use "missing.rules"
        use "../other-team/tax.rules"
        a = table "notes.txt"
        b = table "card.xlsx"
        """
      When I check my file "shop.rules"
      Then the mistakes are:
        | line | saying                                    |
        | 1    | there is no such file                     |
        | 2    | it is outside the folder of the rule file |
        | 3    | only files that end in .rules, .csv or    |
        | 4    | In the spreadsheet, save it as CSV        |

    Scenario: Rules that are not from a file open none
      When I check these rules:
        """
        zone = table "zones.csv"
        """
      Then the mistakes are:
        | line | saying                |
        | 1    | they can open no file |
