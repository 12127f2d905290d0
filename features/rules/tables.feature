Feature: Tables
  Most of what a team keeps is tables. In a rule file, one is written just as an example is.
  The column that is named left of the "=" is the result. The other columns are tests.

  Rule: The row whose tests all hold gives the result

    Scenario: A discount by quantity
      Given the rules:
        """
        input qty
        discount = table
          | qty      | discount | # note   |
          | < 10     | 0%       |          |
          | 10 to 49 | 5%       | a box    |
          | >= 50    | 10%      | a pallet |
        """
      Then the rules give:
        | qty | discount |
        | 9   | 0%       |
        | 10  | 5%       |
        | 49  | 5%       |
        | 50  | 10%      |

    Scenario: Several tests and several results
      Given the rules:
        """
        input country, express
        zone, days = table
          | country         | express | zone | days |
          | DE or AT        | yes     | 1    | 1    |
          | DE or AT        | no      | 1    | 3    |
          | <> DE and <> AT | -       | 2    | 5    |
        """
      Then the rules give:
        | country | express | zone | days |
        | AT      | true    | 1    | 1    |
        | DE      | false   | 1    | 3    |
        | IT      | true    | 2    | 5    |

    Scenario: Postcodes are matched as they are typed
      Given the rules:
        """
        input zip
        town = table
          | zip   | town       |
          | 00501 | Holtsville |
          | 10001 | New York   |
        """
      Then the rules give:
        | zip     | town       |
        | 00501   | Holtsville |
        | "10001" | New York   |

  Rule: A heading or a result may be a formula, and a table may take parameters

    Scenario: A fee that depends on the value of a line
      Given the rules:
        """
        input lines
        fees = sum(fee(line.price, line.qty) for line in lines)
        fee(price, qty) = table
          | price * qty | fee               |
          | < 100       | 2.50              |
          | >= 100      | =price * qty * 1% |
        """
      And the input lines is:
        | price | qty |
        | 5     | 2   |
        | 50    | 8   |
      Then the rule fees gives 6.50

  Rule: Under a heading that ends in a sign, the nearest threshold wins

    Scenario: Tax rates by date
      Given the rules:
        """
        input country, ordered
        vat = table
          | country | ordered >= | vat |
          | DE      | 2007-01-01 | 19% |
          | DE      | 2020-07-01 | 16% |
          | DE      | 2021-01-01 | 19% |
        """
      And the input country is DE
      Then the rules give:
        | ordered    | vat |
        | 2020-06-30 | 19% |
        | 2020-07-01 | 16% |
        | 2021-01-01 | 19% |

  Rule: A corner makes a two-way table

    Scenario: Postage by weight and zone
      Given the rules:
        """
        input weight, zone
        postage = table
          | weight <= \ zone | 1 or 2 | 3    |
          | 1                | 5.10   | 5.15 |
          | 2                | 5.20   | 5.55 |
        """
      Then the rules give:
        | weight | zone | postage |
        | 0.4    | 2    | 5.10    |
        | 1.1    | 3    | 5.55    |

  Rule: "table first" takes the top row that matches, and "table all" takes every one

    Scenario: Members come first
      Given the rules:
        """
        input member, qty
        discount = table first
          | member | qty   | discount |
          | yes    |       | 10%      |
          |        | >= 10 | 5%       |
          |        |       | 0%       |
        """
      Then the rules give:
        | member | qty | discount |
        | true   | 20  | 10%      |
        | false  | 20  | 5%       |
        | false  | 1   | 0%       |

    Scenario: A row that names the country beats a lower one for any country, however near its threshold
      Given the rules:
        """
        input country, weight
        price = table first
          | country | weight <= | price |
          | NL      | 30        | 6.50  |
          |         | 2         | 20    |
          |         | 5         | 34    |
        """
      Then the rules give:
        | country | weight | price |
        | NL      | 3      | 6.50  |
        | BE      | 3      | 34    |
      And the rules have no warnings

    Scenario: Surcharges add up
      Given the rules:
        """
        input weight, fragile
        extra = sum(surcharges)
        surcharges = table all
          | weight | fragile | surcharges |
          | > 20   |         | 12         |
          |        | yes     | 3          |
        """
      Then the rules give:
        | weight | fragile | surcharges | extra |
        | 25     | true    | {12, 3}    | 15    |
        | 1      | false   | {}         | 0     |

  Rule: A case that no row matches is refused, unless the last row says "otherwise"

    Scenario: A country that is not listed
      Given the rules:
        """
        input country
        vat = table
          | country | vat |
          | DE      | 19% |
        carrier = table
          | country   | carrier |
          | DE        | van     |
          | otherwise | post    |
        """
      And the input country is IT
      Then the rule carrier gives post
      But the rule vat is refused with 'No row of the table vat matches country "IT"'

  Rule: A test that cannot be decided never lets a case slip through to another row

    Scenario Outline: <value> meets <test>
      Given the rules:
        """
        input qty
        discount = table
          | qty       | discount |
          | <test>    | 5%       |
          | otherwise | 0%       |
        """
      And the input qty is <value>
      Then the rule discount is refused with "<words>"

      Examples:
        | test  | value | words              |
        | 10-49 | 20    | Write 10 to 49     |
        | 50+   | 60    | Write >= 50        |
        | < 10  | null  | cannot be compared |

  Rule: The working shows the row that won

    Scenario: Why is the fee 4?
      Given the rules:
        """
        input net
        fee = table
          | net    | fee       |
          | < 100  | 2.50      |
          | >= 100 | =net * 1% |
        """
      And the input net is 400
      Then the working of fee is:
        """
        fee = table(net) = table(400) = 400 * 1% = 4
          (line 5: | >= 100 | =net * 1% |)
        """

  Rule: A row that no example reaches has not been tried

    Scenario: Nobody has tried a big order
      Given the rules:
        """
        input qty
        discount = table
          | qty   | discount |
          | < 10  | 0%       |
          | >= 10 | 5%       |
        """
      And the input qty is 1
      Then the rule discount gives 0%
      But the examples have not yet reached:
        """
        in discount, the row | >= 10 | 5% | (line 5)
        """
