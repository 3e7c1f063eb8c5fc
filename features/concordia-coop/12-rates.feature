Feature: The rates (§ 5 ust. 1 to 3)

  Background:
    Given the concordia-coop tariff
    And 10 insured employees

  @clause.concordia-coop/5.1
  Rule: The nominal premium
    The nominal premium (składka nominalna) is what the rates of ust. 2 and 3 give, before any
    discount or loading of ust. 4.

    Scenario Outline: The loss record changes the premium, but not the nominal premium
      1 300 for retail sales and 320 for the employees.

      Given planned retail sales of 1 000 000 PLN
      And a 12-month loss ratio of <ratio>
      When the premium is quoted
      Then the nominal premium is 1 620 PLN
      And the nominal premium for property and liability is 1 300 PLN
      And the premium is <premium> PLN

      Examples:
        | ratio | premium  |
        | 0%    | 1 230.00 |
        | 100%  | 1 620.00 |
        | 500%  | 2 920.00 |

  @clause.concordia-coop/5.2
  Rule: Yearly rates for property and liability
    These rates give the nominal premium for a year of the covers in § 1 ust. 1 pkt 1 to 7. Each is
    one joint rate for all the covers of its group. Some rows print a lower rate that applies
    without CARGO.

    Stock (środki obrotowe) and liability, for OG, KR, CARGO and OC, are charged on gross sales. For
    retail, catering, buying-in of produce and services, the rate depends on those sales:

    | Retail sales        | Rate  | Without CARGO |
    | up to 1 000 000 PLN | 0.16% | 0.13%         |
    | over 1 000 000 PLN  | 0.14% | 0.11%         |

    For other turnover it does not:

    | Turnover             | Rate   | Without CARGO | Charged on                                                       |
    | Wholesale            | 0.07%  | 0.05%         | warehouse sales and transfers                                    |
    | Production           | 0.07%  | 0.05%         | sales, with transfers to trade                                   |
    | Machinery depots     | 0.045% | none          | sales of farm machinery and tools                                |
    | Transport and hotels | 0.07%  | none          | carriage, forwarding and hotel services, kept apart in the books |
    | Non-business income  | 0.7%   | none          | gross income from non-business activity                          |

    Fixed assets (majątek trwały) other than motor vehicles, for OG, KR, EEI and OG16:

    | Fixed assets                | Rate  | Charged on                                                   |
    | Assets at book value        | 0.7%  | the gross value in the books, where no appraiser values them |
    | Appraised assets in own use | 0.13% | the gross value that an appraiser has set                    |
    | Appraised assets lent out   | 0.22% | the gross value that an appraiser has set                    |

    Cash (gotówka), for OG and KR, on variable sums costs 0.037% of the receipts of cash desks kept
    apart in the books. On first risk, it is charged on a sum insured that is declared separately:

    | Sum insured up to | Rate  |
    | 10 000 PLN        | 1.00% |
    | 20 000 PLN        | 0.70% |
    | 30 000 PLN        | 0.55% |

    Panes and other glass objects, for OG30, cost 1.2%.

    Each liability clause has a flat premium for each of its limits.

    Clause 2A, tenant of premises:

    | Limit       | Premium |
    | 20 000 PLN  | 80 PLN  |
    | 40 000 PLN  | 120 PLN |
    | 60 000 PLN  | 150 PLN |
    | 100 000 PLN | 200 PLN |

    Clause 3A, goods in care:

    | Limit       | Premium |
    | 20 000 PLN  | 150 PLN |
    | 40 000 PLN  | 280 PLN |
    | 60 000 PLN  | 380 PLN |
    | 100 000 PLN | 450 PLN |

    Clause 5, employer:

    | Limit       | Premium |
    | 20 000 PLN  | 160 PLN |
    | 40 000 PLN  | 200 PLN |
    | 60 000 PLN  | 320 PLN |
    | 100 000 PLN | 550 PLN |

    Clause 8, hotelier:

    | Limit      | Premium |
    | 20 000 PLN | 150 PLN |
    | 30 000 PLN | 200 PLN |
    | 40 000 PLN | 250 PLN |
    | 50 000 PLN | 300 PLN |

    Clause 16, product or service:

    | Limit       | Premium |
    | 20 000 PLN  | 200 PLN |
    | 40 000 PLN  | 260 PLN |
    | 60 000 PLN  | 350 PLN |
    | 100 000 PLN | 500 PLN |

    Scenario Outline: Retail sales, on both sides of 1 000 000
      Given planned retail sales of <sales> PLN
      And CARGO is <CARGO>
      When the premium is quoted
      Then clause 5.2 says "band <band>: <rate>"
      And clause 5.2 adds <line> PLN

      Examples:
        | sales     | CARGO        | band            | rate  | line       |
        | 500 000   | included     | up to 1 000 000 | 0.16% | 800        |
        | 1 000 000 | included     | up to 1 000 000 | 0.16% | 1 600      |
        | 1 000 001 | included     | above 1 000 000 | 0.14% | 1 400.0014 |
        | 2 000 000 | included     | above 1 000 000 | 0.14% | 2 800      |
        | 500 000   | not included | up to 1 000 000 | 0.13% | 650        |
        | 1 000 000 | not included | up to 1 000 000 | 0.13% | 1 300      |
        | 1 000 001 | not included | above 1 000 000 | 0.11% | 1 100.0011 |
        | 2 000 000 | not included | above 1 000 000 | 0.11% | 2 200      |

    Scenario Outline: A million of each other line of turnover
      Given this planned turnover:
        | <turnover> | 1 000 000 |
      And CARGO is <CARGO>
      When the premium is quoted
      Then clause 5.2 adds <line> PLN

      Examples:
        | turnover             | CARGO        | line  |
        | wholesale            | included     | 700   |
        | wholesale            | not included | 500   |
        | production           | included     | 700   |
        | production           | not included | 500   |
        | machinery depots     | included     | 450   |
        | machinery depots     | not included | 450   |
        | transport and hotels | included     | 700   |
        | transport and hotels | not included | 700   |
        | non-business income  | included     | 7 000 |
        | non-business income  | not included | 7 000 |
        | cash receipts        | included     | 370   |
        | cash receipts        | not included | 370   |

    Scenario Outline: A million of each kind of fixed asset
      Given these fixed assets:
        | <assets> | 1 000 000 |
      When the premium is quoted
      Then clause 5.2 adds <line> PLN

      Examples:
        | assets                | line  |
        | at book value         | 7 000 |
        | appraised, in own use | 1 300 |
        | appraised, lent out   | 2 200 |

    Scenario Outline: Cash on first risk, on both sides of each edge
      Given cash insured on first risk for <sum> PLN
      When the premium is quoted
      Then clause 5.2 says "band up to <band>"
      And clause 5.2 adds <line> PLN

      Examples:
        | sum    | band   | line     |
        | 0.50   | 10 000 | 0.005    |
        | 5 000  | 10 000 | 50       |
        | 10 000 | 10 000 | 100      |
        | 10 001 | 20 000 | 70.007   |
        | 20 000 | 20 000 | 140      |
        | 20 001 | 30 000 | 110.0055 |
        | 30 000 | 30 000 | 165      |

    Scenario: Cash above 30 000 has no rate
      Given cash insured on first risk for 30 000.01 PLN
      When the premium is quoted
      Then the case is refused under clause 5.2
      And the message mentions "30 000 PLN"

    Scenario: Glass
      Given glass insured for 15 000 PLN
      When the premium is quoted
      Then clause 5.2 adds 180 PLN

    Scenario Outline: Every limit of every liability clause
      Given these liability clauses:
        | <clause> | <limit> |
      When the premium is quoted
      Then clause 5.2 adds <line> PLN

      Examples:
        | clause | limit   | line |
        | 2A     | 20 000  | 80   |
        | 2A     | 40 000  | 120  |
        | 2A     | 60 000  | 150  |
        | 2A     | 100 000 | 200  |
        | 3A     | 20 000  | 150  |
        | 3A     | 40 000  | 280  |
        | 3A     | 60 000  | 380  |
        | 3A     | 100 000 | 450  |
        | 5      | 20 000  | 160  |
        | 5      | 40 000  | 200  |
        | 5      | 60 000  | 320  |
        | 5      | 100 000 | 550  |
        | 8      | 20 000  | 150  |
        | 8      | 30 000  | 200  |
        | 8      | 40 000  | 250  |
        | 8      | 50 000  | 300  |
        | 16     | 20 000  | 200  |
        | 16     | 40 000  | 260  |
        | 16     | 60 000  | 350  |
        | 16     | 100 000 | 500  |

    Scenario Outline: A limit that is not printed for its clause is refused
      Given these liability clauses:
        | <clause> | <limit> |
      When the premium is quoted
      Then the case is refused under clause 5.2
      And the message mentions "<highest> PLN"

      Examples:
        | clause | limit   | highest |
        | 2A     | 30 000  | 100 000 |
        | 8      | 60 000  | 50 000  |
        | 16     | 200 000 | 100 000 |

    Scenario: Every line of turnover and of assets, in one application without CARGO
      130 + 100 + 150 + 180 + 350 + 4 200 + 259 on turnover, and 700 + 260 + 660 on assets.

      Given planned retail sales of 100 000 PLN
      And planned wholesale sales of 200 000 PLN
      And planned production sales of 300 000 PLN
      And planned machinery depot sales of 400 000 PLN
      And planned transport and hotel sales of 500 000 PLN
      And planned non-business income of 600 000 PLN
      And planned cash receipts of 700 000 PLN
      And assets at book value of 100 000 PLN
      And appraised assets in own use of 200 000 PLN
      And appraised assets lent out of 300 000 PLN
      When the premium is quoted
      Then clause 5.2 adds 6 989 PLN

  @clause.concordia-coop/5.3
  Rule: Yearly rates for vehicles and accidents
    These rates give the nominal premium for a year of the covers in § 1 ust. 1 pkt 8 to 11.

    Casco (ACK) with assistance (ASK) is charged on the market value of the vehicles. The rate
    depends on the co-operative's casco claims in the year before the contract. They are heavy if
    they came to more than 3 times the premium for ACK and ASK, and light if they did not:

    | Last year's casco claims | Rate  |
    | No claims                | 2.50% |
    | Light claims             | 3.50% |
    | Heavy claims             | 5.50% |

    Casco claims are all indemnities paid for events of that period of cover, whether by Concordia
    Polska TUW or by another insurer that covered the co-operative in the previous period.

    Accident covers have a fixed amount for each vehicle (driver and passengers) or insured person:

    | Insured                             | Premium for each |
    | Vehicles with accident cover (NWK)  | 52 PLN           |
    | Employees with accident cover (NNW) | 32 PLN           |

    Scenario Outline: The casco rate, on both sides of each edge
      The premium includes 320 for the employees.

      Given these vehicles:
        | casco | value   | age |
        | yes   | 100 000 | 5   |
      And last year's casco claims of <claims> PLN
      And last year's casco premium of 2 000 PLN
      When the premium is quoted
      Then clause 5.3 says "<rate> of 100 000 PLN"
      And the premium is <premium> PLN

      Examples:
        | claims   | rate | premium  |
        | 0        | 2.5% | 2 820.00 |
        | 0.01     | 3.5% | 3 820.00 |
        | 6 000    | 3.5% | 3 820.00 |
        | 6 000.01 | 5.5% | 5 820.00 |

    Scenario: Assistance is within the casco rate
      Given these vehicles:
        | casco | value   | age | assistance |
        | yes   | 100 000 | 5   | yes        |
      When the premium is quoted
      Then the premium is 2 820.00 PLN

    Scenario: Each employee costs 32
      When the premium is quoted
      Then clause 5.3 adds 320 PLN

    Scenario: Each vehicle with accident cover costs 52
      Given these vehicles:
        | accident |
        | yes      |
        | yes      |
        | yes      |
      When the premium is quoted
      Then clause 5.3 says "3 × 52 PLN"
      And the premium is 476.00 PLN
