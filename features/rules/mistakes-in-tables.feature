Feature: Mistakes in a table
  A table is checked as it loads, so that a slip of the hand does not become a wrong price.

  Rule: Two rows that can both match must give the same results

    Scenario: Bands that overlap, and a key that is there twice
      When I check these rules:
        """
        input qty, country
        discount = table
          | qty      | discount |
          | <= 10    | 0%       |
          | 10 to 49 | 5%       |
        vat = table
          | country  | vat |
          | DE or AT | 19% |
          | AT       | 20% |
        """
      Then the mistakes are:
        | line | saying                            |
        | 5    | on line 4 both match qty 10       |
        | 9    | on line 8 both match country "AT" |

  Rule: In "table first", every row must be able to win

    Scenario: The bigger discount is below the smaller
      When I check these rules:
        """
        input qty
        discount = table first
          | qty   | discount |
          | >= 10 | 5%       |
          | >= 50 | 10%      |
        """
      Then the mistakes are:
        | line | saying                                                       |
        | 5    | can never win: all that it matches goes to the row on line 4 |

  Rule: Every row has a cell for each heading, and every heading names something

    Scenario: A table that was typed in a hurry
      When I check these rules:
        """
        input qty, country
        discount = table
          | qyt  | discount |
          | < 10 | 0%       |
        vat = table
          | country | vat |
          | DE      |
        fee = 2
          | FR | 20% |
        """
      Then the mistakes are:
        | line | saying                                               |
        | 3    | The heading "qyt" names nothing. Did you mean "qty"? |
        | 7    | It has 1 cell, but there are 2 headings              |
        | 9    | This row belongs to no table                         |

  Rule: A time of day is tested by its hour

    Scenario: A night rate
      When I check these rules:
        """
        input start
        rate = table
          | start     | rate |
          | < 06:00   | 15   |
          | otherwise | 10   |
        """
      Then the mistakes are:
        | line | saying                        |
        | 4    | and use hour, minute or hours |

  Rule: A gap is no mistake, but it can be asked for

    Scenario: Half a box
      Given the rules:
        """
        input qty
        discount = table
          | qty      | discount |
          | < 10     | 0%       |
          | 10 to 49 | 5%       |
          | >= 50    | 10%      |
        """
      Then the gaps are:
        """
        The table discount has no row for qty > 49 and < 50, such as qty 49.5.
        """

  Scenario: Nobody is between 20 and 21 whole years old
      Given the rules:
        """
        input born, today
        age = datedif(born, today, "Y")
        wage = table
          | age      | wage  |
          | 0 to 17  | 7.55  |
          | 18 to 20 | 10.00 |
          | >= 21    | 12.21 |
        """
      Then the tables have no gaps

  Rule: A formula that does the work of a table is looked over too, but still loads

    Scenario: A case twice, and lists that do not fit
      Given the rules:
        """
        input country, qty
        vat = switch(country, "DE", 19%, "FR", 20%, "DE", 16%)
        discount = lookup(qty, {0, 10, 50}, {0%, 5%})
        fee = lookup(qty, {0, 50, 10}, {3, 1, 2})
        """
      Then the warnings are:
        """
        Line 2: switch has the case "DE" twice. The first wins.
        Line 3: lookup needs a result for each threshold, but has 3 thresholds and 2 results.
        Line 4: The thresholds of lookup must rise from left to right.
        """
