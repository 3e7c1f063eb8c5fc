Feature: A year with a village co-operative

  @story.concordia-coop/village-co-operative
  Rule: From the application to the settlement
    An invented co-operative runs shops, a warehouse, a bakery and a machinery depot, with 38
    employees and two vehicles. It has two good years behind it, and a bad spring ahead.

    Background:
      Given the concordia-coop tariff
      And the contract is concluded on 2016-12-15
      And cover starts on 2017-01-01
      And CARGO is included
      And this planned turnover:
        | retail           | 6 400 000 |
        | wholesale        | 1 200 000 |
        | production       | 900 000   |
        | machinery depots | 600 000   |
        | cash receipts    | 5 000 000 |
      And these fixed assets:
        | at book value         | 150 000   |
        | appraised, in own use | 2 400 000 |
        | appraised, lent out   | 200 000   |
      And glass insured for 10 000 PLN
      And these liability clauses:
        | employer's liability | 60 000  |
        | product liability    | 100 000 |
      And these vehicles:
        | name       | kind  | gross weight | value  | age | casco | assistance | accident |
        | Bread van  | lorry | 3.5          | 60 000 | 4   | yes   | yes        | yes      |
        | Coal lorry | lorry | 12           | 40 000 | 12  | yes   | no         | yes      |
      And last year's casco claims of 2 400 PLN
      And last year's casco premium of 2 600 PLN
      And 38 insured employees
      And this loss record, the latest year first:
        | claims paid | nominal premium |
        | 7 000       | 17 500          |
        | 8 000       | 16 500          |
        | 14 000      | 16 000          |

    Scenario: In December it is quoted 15 680
      Turnover costs 12 550, assets 4 610, glass 120 and the clauses 820: 18 100, less 40%, is
      10 860. Casco at 3.5% adds 3 500, and the accident covers 104 and 1 216.

      When the premium is quoted
      Then the nominal premium for property and liability is 18 100 PLN
      And the 24-month loss ratio is about 44.12%
      And the 36-month loss ratio is 58%
      And the discount is 40%
      And the premium is 15 680.00 PLN
      And the instalments are 3 920.00; 3 920.00; 3 920.00; 3 920.00
      And the burglary limit is 47 040 PLN
      And the schedule of vehicles is:
        | vehicle    | casco                     | assistance |
        | Bread van  | workshop, no depreciation | Basic AC   |
        | Coal lorry | cost estimate             | none       |

    Scenario: In March a burglary at the warehouse meets an exclusion and two limits
      The customer's goods are excluded, the till is cut to 3 000, and the 49 000 left to 47 040.

      Given a claim under the burglary cover
      And the loss occurred on 2017-03-11
      And these items were damaged or taken:
        | kind  | held      | loss   | outside a safe |
        | stock | owned     | 46 000 |                |
        | cash  | owned     | 4 200  | yes            |
        | stock | entrusted | 1 500  |                |
      When the claim is assessed
      Then clause 3.B.3 deducts 1 200 PLN
      And clause 3.B.4 deducts 1 960 PLN
      And the most payable is 47 040.00 PLN

    Scenario: In spring three claims use up the liability sum, and by September it is back
      Spoilt bread, an accident at work, a customer's fall, and a gate that hits a car.

      Given a claim under the liability cover
      And these third-party claims, in order of payment:
        | event on   | claimed | clause |
        | 2017-04-12 | 30 000  | 16     |
        | 2017-06-02 | 75 000  | 5      |
        | 2017-06-20 | 25 000  |        |
        | 2017-09-05 | 8 000   |        |
      When the claim is assessed
      Then the run of claims is:
        | quarter | claimed | paid   | sum left |
        | 2       | 30 000  | 30 000 | 70 000   |
        | 2       | 75 000  | 60 000 | 10 000   |
        | 2       | 25 000  | 10 000 | 0        |
        | 3       | 8 000   | 8 000  | 92 000   |
      And the most payable is 108 000.00 PLN

    Scenario: In September the old lorry is dented, and is settled on an estimate
      Given a claim under the casco cover
      And the claim is for vehicle 2
      And the loss occurred on 2017-09-18
      And a loss of 9 000 PLN
      When the claim is assessed
      Then the repair is settled by cost estimate
      And the most payable is 9 000.00 PLN

    Scenario: In January it owes 2 082.19, mostly for the discount that it lost
      It hired three people, opened a shop and sold the lorry. Turnover costs 13 042, assets and
      glass 4 990 and the clauses 820: 18 852, less 40%, is 11 311.20. The second half-year's
      nominal premium is 6 674.50 + 4 730 × 184/365 + 260, and 20% of that is 1 863.79. Casco adds
      3 220, and the accident covers 93.60 and 1 273.60.

      Given these yearly levels of turnover at the ends of the quarters:
        | retail    | wholesale | production | machinery depots | cash receipts |
        | 6 400 000 | 1 200 000 | 900 000    | 600 000          | 5 000 000     |
        | 6 600 000 | 1 200 000 | 900 000    | 800 000          | 5 000 000     |
        | 6 800 000 | 1 200 000 | 1 000 000  | 600 000          | 5 200 000     |
        | 7 000 000 | 1 200 000 | 1 000 000  | 400 000          | 5 200 000     |
      And these changes during the year:
        | on         | item                         | by      |
        | 2017-05-27 | employees                    | 3       |
        | 2017-08-08 | appraised assets in own use  | 500 000 |
        | 2017-10-20 | value of casco vehicles      | -40 000 |
        | 2017-10-20 | vehicles with accident cover | -1      |
      And a loss ratio of 812% in the first half-year
      And the settlement is received on 2018-01-22
      When the year is settled
      Then the nominal premium for property and liability is 18 852 PLN
      And the discount in the second half-year is 20%
      And clause 5.4.3 adds about 1 863.79 PLN
      And the final premium is 17 762.19 PLN
      And the balance is 2 082.19 PLN
      And the balance is owed by the policyholder
      And the last day to pay is 2018-02-12
