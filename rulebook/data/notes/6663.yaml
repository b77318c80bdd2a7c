- kind: why
  text:
    en: >-
      A call under 6381(b) cannot wait for paperwork. Firms already have to control who holds their
      trader identifiers, so knowing one is taken as authority.
    fr: >-
      Un appel fait selon 6381(b) ne peut attendre des formalités. Les firmes doivent déjà contrôler
      qui détient leurs identifiants de négociateur : en connaître un vaut donc autorisation.
