apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: gateway}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gateway}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: gateway
          image: nettailor/gateway
          ports:
            - {name: http, containerPort: 8080}
          # Full names, because nginx's resolver knows no search domains.
          env:
            - name: NAMESPACE
              valueFrom:
                fieldRef: {fieldPath: metadata.namespace}
            - {name: GATEWAY_INGEST, value: "ingest-service.$(NAMESPACE).svc.cluster.local:8080"}
            - {name: GATEWAY_STATS, value: "stats-service.$(NAMESPACE).svc.cluster.local:8080"}
            - {name: GATEWAY_DISTANCE, value: "distance-service.$(NAMESPACE).svc.cluster.local:8080"}
            - {name: GATEWAY_SAMPLER, value: "sampler-service.$(NAMESPACE).svc.cluster.local:8080"}
          resources:
            requests: {cpu: 50m, memory: 64Mi}
            limits: {memory: 512Mi}
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
          readinessProbe:
            httpGet: {path: /, port: http}
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: temporary, mountPath: /tmp}
            - {name: configuration, mountPath: /etc/nginx/conf.d}
      volumes:
        - {name: temporary, emptyDir: {}}
        - {name: configuration, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  selector: {app.kubernetes.io/name: gateway}
  ports:
    - {name: http, port: 80, targetPort: http}
