@command
Feature: Cases from a spreadsheet
  Save the orders as CSV, and each row is a case. With --csv the results come back beside them.

  Background:
    Given a file "tax.rules":
      """
      input net, ordered, rate = 19%
      tax = round(net * rate, 2)
      due = ordered + 30
      """

  Rule: Headings name the inputs, other columns are carried along, and an empty cell takes the default

    Scenario: Two orders
      When I pipe this into `calculator --rules tax.rules --input - --csv tax`:
        """
        Order no,Net,Rate,Tax
        00501,"1,200.00",,old
        =1+1,(50.00),7%,
        """
      Then it prints:
        """
        Order no,Net,Rate,Tax,tax (result)
        00501,"1,200.00",,old,228
        '=1+1,(50.00),7%,,-3.5
        """

  Rule: The file's own cells settle its decimal mark and its dates, and the results keep its marks

    Scenario: A German export with a title
      Given a file "orders.csv":
        """
        Orders in spring;

        net;ordered
        1.200;03/04/2026
        10,50;25/04/2026
        """
      When I run `calculator --rules tax.rules --input orders.csv --csv rate=7%`
      Then it prints:
        """
        net;ordered;tax;due
        1.200;03/04/2026;84;2026-05-03
        10,50;25/04/2026;0,74;2026-05-25
        """

    Scenario: Nothing settles it, so the case is refused with the option that does
      Given a file "orders.csv":
        """
        net,ordered
        100,03/04/2026
        """
      When I run `calculator --rules tax.rules --input orders.csv due`
      Then it complains that 'Line 2, column "ordered": "03/04/2026" can be read in two ways'
      And it complains that "--input-dates dmy or mdy"
      When I run `calculator --rules tax.rules --input orders.csv --input-dates mdy due`
      Then it prints "2026-04-03"

  Rule: Only amounts settle the decimal mark, and a column keeps to one

    Scenario: A time is no amount
      When I pipe this into `calculator --rules tax.rules --input - tax`:
        """
        net;time
        1.250;14.30
        """
      Then it complains that '"1.250" can be read in two ways'

    Scenario: Another column settles it, and a note says so
      When I pipe this into `calculator --rules tax.rules --input - tax`:
        """
        net;paid
        1.200;19,99
        """
      Then it prints "228"
      And it complains that '"1.200" was read with a decimal comma, as other columns suggest.'

    Scenario: One cell is written the other way
      When I pipe this into `calculator --rules tax.rules --input - tax`:
        """
        item;net
        glue;10,50
        nails;2.5
        """
      Then it complains that '"2.5" cannot be read, since its column has a decimal comma.'

  Rule: Where a number is wanted, an amount may be written as a bank writes it

    Scenario Outline: <cell>
      When I pipe this into `calculator --rules tax.rules --input - rate=100% tax`:
        """
        item;net
        glue;<cell>
        """
      Then it prints "<amount>"

      Examples:
        | cell      | amount |
        | $(12.34)  | -12.34 |
        | 50,00-    | -50    |
        | 12,50 EUR | 12.5   |
        | £1,048    | 1048   |
        | $ -       | 0      |

    Scenario: A debit may be a plus or a minus
      When I run `calculator --rules tax.rules "net=5.00 DR" tax`
      Then it complains that '"5.00 DR" is a debit or a credit'

    Scenario: The same amounts in a table and in examples
      Given the rules:
        """
        input size, paid
        fee = table
          | size | fee      |
          | S    | 4.50 EUR |
        owed = fee - paid
        """
      Then the rules give:
        | size | paid     | owed     |
        | S    | EUR 1.50 | 3.00 EUR |

  Rule: An input with no column is reported once, before any case

    Scenario: A misspelt heading
      When I pipe this into `calculator --rules tax.rules --input -`:
        """
        nett,ordered
        100,2026-12-19
        """
      Then it complains that 'There is no column for the input "net". The nearest heading is "nett".'
      And it ends with status 2

  Rule: A row is what the spreadsheet showed as one

    Scenario: An order number with a hash, and an address of two lines
      When I pipe this into `calculator --rules tax.rules --input - tax`:
        """
        order,address,net
        #1001,"Flat 4, Block B
        12, High Street",100
        """
      Then it prints "19"

    Scenario: A spare comma, a note left out, and a column with no heading
      When I pipe this into `calculator --rules tax.rules --input - --csv tax`:
        """
        net,note,
        100,urgent,paid
        200,,,
        300
        """
      Then it prints:
        """
        net,note,,tax
        100,urgent,paid,19
        200,,,38
        300,,,57
        """

    Scenario: Two inch marks join two rows, and a note says so
      When I pipe this into `calculator --rules tax.rules --input - tax`:
        """
        item,net
        "Big screen,500
        Screen 32",100
        """
      Then it complains that "Lines 2 to 3 are one row, since quotes join them."

    Scenario: A summary stands above the real table
      When I pipe this into `calculator --rules tax.rules --input - --keep-going tax`:
        """
        Net;12,00;

        order;item;net
        4711;glue;12,00
        """
      Then it complains that "Line 3 has headings too, in other columns than those on line 1."
      And it prints nothing

    Scenario: An amount that a comma has cut in two
      When I pipe this into `calculator --rules tax.rules --input - tax`:
        """
        net,note
        1,200.00,
        """
      Then it complains that 'If "1,200.00" is one cell, put quotes around it.'

  Rule: A bad row does not take the next with it

    Scenario: An unclosed quote
      When I pipe this into `calculator --rules tax.rules --input - --csv --keep-going tax`:
        """
        item,net
        "5 nails,10
        glue,100
        """
      Then what it prints includes "Line 2 cannot be read. A cell opens a quote"
      And what it prints includes "glue,100,19,"
      And it ends with status 1
