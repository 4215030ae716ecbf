Feature: Cart

  Scenario: The cart counts what is bought
    When "buy in first card" is tapped
    Then "cart" has the text "Cart (1)"

  Scenario: The page is as drawn
    Then shapes conform to every rule in "Page.svg"
