# Needs Kafka, PostgreSQL and the secret named nettailor. docs/deployment.md shows how to adapt it in an overlay.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: nettailor

resources:
  - services.yaml
  - gateway.yaml
  - autoscaling.yaml

patches:
  - path: service-pod.yaml
    target:
      kind: Deployment
      labelSelector: app.kubernetes.io/component=service

configMapGenerator:
  - name: nettailor
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - QUARKUS_DATASOURCE_JDBC_URL=jdbc:postgresql://postgres:5432/nettailor
      - QUARKUS_DATASOURCE_USERNAME=nettailor
      - QUARKUS_DATASOURCE_JDBC_MAX_SIZE=10
      # The autoscaler's threshold is this number too.
      - NETTAILOR_SAMPLER_THREADS=2
