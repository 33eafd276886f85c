# Grafana fills these two variables from its environment. Without braces, a $ in the password is not expanded again.
apiVersion: 1
datasources:
  - name: nettailor
    uid: nettailor
    type: grafana-postgresql-datasource
    url: $NETTAILOR_DB_HOST
    user: nettailor_reader
    isDefault: true
    editable: false
    jsonData:
      database: nettailor
      sslmode: disable
      maxOpenConns: 8
      postgresVersion: 1500
    secureJsonData:
      password: $NETTAILOR_READER_PASSWORD
